import type { CachingOptions } from './byte-allocator.js';
import { requireCallback, requireInteger } from './tuning.js';

export interface ObjectPoolOptions<T> extends CachingOptions {
  /** Makes an object when none is free. */
  create: () => T;
  /** Makes an object as good as new, when it is released. */
  reset?: (object: T) => void;
  /** Labels the pool in reports. */
  name?: string;
  /** How many released objects a checked pool holds back from reuse; 64 by default. */
  quarantine?: number;
}

/** Reuses objects. In debug mode, any use of a released one is `use-after-free`. */
export class ObjectPool<T extends object> {
  /** @internal */
  protected readonly $create: () => T;
  /** @internal */
  protected readonly $reset: ((object: T) => void) | undefined;
  /** @internal */
  protected readonly $forceNew: boolean;
  /** @internal */
  protected readonly $quarantine: number;
  readonly #free: T[] = [];

  constructor(options: ObjectPoolOptions<T>) {
    this.$create = requireCallback('create', options?.create);
    this.$reset = options.reset && requireCallback('reset', options.reset);
    this.$forceNew = !!options.forceNew;
    const quarantine = options.quarantine ?? 64;
    this.$quarantine = requireInteger('quarantine', quarantine, 0, Number.MAX_SAFE_INTEGER);
  }

  /** A free object, or a new one. O(1). */
  acquire(): T {
    return this.#free.pop() ?? this.$create();
  }

  /** Resets an object and takes it back. It must not be used again. O(1). */
  release(object: T): void {
    this.$reset?.(object);
    if (!this.$forceNew) this.#free.push(object);
  }

  /**
   * Reports `memory-leak` if any object was acquired and not released, and `use-after-free` for a
   * write that could not be trapped. O(objects); does nothing in release mode.
   */
  checkLeaks(): void {}
}
