import { engineLimit } from '../support/limits.js';
import { AllocationError } from './allocation-error.js';
import type { Allocator, Block, BlockKind, TypedArray, ViewKind } from './allocator.js';
import { defaultAllocator } from './new-allocator.js';
import { requireCallback, requireInteger } from './tuning.js';

export interface ByteAllocatorOptions {
  /**
   * Called with the bytes wanted when there is no room. Free something, and the request is tried
   * again; return `true` to be called once more if that fails too.
   */
  onExhausted?: (bytes: number) => unknown;
}

export interface CachingOptions {
  /** Hands every request to a fresh block or object and keeps nothing. The default is the environment's. */
  forceNew?: boolean;
}

/** Every typed array can start at a multiple of this. */
export const ALIGNMENT = 8;

/** The engine's refusal of a buffer, as `undefined`. */
export function unlessOutOfMemory<R>(create: () => R): R | undefined {
  try {
    return create();
  } catch (error) {
    if ((error as Error | undefined)?.name === 'RangeError') return undefined;
    throw error;
  }
}

/** Base of the allocators that carve typed arrays out of buffers. An `Array` comes from the heap. */
export abstract class ByteAllocator implements Allocator {
  readonly #onExhausted: ByteAllocatorOptions['onExhausted'];

  constructor({ onExhausted }: ByteAllocatorOptions = {}) {
    this.#onExhausted = onExhausted && requireCallback('onExhausted', onExhausted);
  }

  /** @internal A block of at least one element, or `undefined` if there is no room. */
  protected abstract $carve(kind: ViewKind, count: number): TypedArray | undefined;

  /** @internal */
  protected abstract $reclaim(block: TypedArray, bytes: number): void;

  /** A block of exactly `count` elements, with unspecified contents. Out of room is an `AllocationError`. */
  allocate<B extends Block>(kind: BlockKind<B>, count: number): B {
    requireInteger('count', count, 0, engineLimit(kind));
    if (!kind.BYTES_PER_ELEMENT) return defaultAllocator.allocate(kind, count);
    const viewKind = kind as BlockKind<Block> as ViewKind;
    if (count === 0) return this.$empty(viewKind) as B;
    return (this.$carve(viewKind, count) ?? this.#retry(viewKind, count)) as B;
  }

  /** Takes back a block that `allocate` returned, with the same `count`. As `free` does, it ignores `null`. */
  deallocate(block: Block, count: number): void {
    if (block != null && count > 0 && !Array.isArray(block))
      this.$reclaim(block, count * block.BYTES_PER_ELEMENT);
  }

  maxSize(kind: BlockKind<Block>): number {
    return engineLimit(kind);
  }

  /** @internal */
  protected $empty(kind: ViewKind): TypedArray {
    return new kind(0);
  }

  #retry(kind: ViewKind, count: number): TypedArray {
    const bytes = count * kind.BYTES_PER_ELEMENT;
    const onExhausted = this.#onExhausted;
    for (let again = true; onExhausted && again;) {
      again = onExhausted(bytes) === true;
      const block = this.$carve(kind, count);
      if (block) return block;
    }
    throw new AllocationError(`no room for ${kind.name}(${count}), ${bytes} bytes`);
  }
}
