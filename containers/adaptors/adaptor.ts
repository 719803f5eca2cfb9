import type { Allocator } from '../allocators/allocator.js';
import { defaultAllocator } from '../allocators/new-allocator.js';
import { Container } from '../container.js';
import { RingStore } from '../sequences/ring-store.js';
import type { LoopIterator } from '../loop.js';

/** What an adaptor needs of the store under it. */
export interface AdaptedStore<T> {
  readonly size: number;
  readonly maxSize: number;
  toArray(): T[];
  copyFrom(source: this): void;
  clear(): void;
  dispose(): void;
}

export function createRing<T>(
  items: Iterable<T> | null | undefined,
  allocator: Allocator = defaultAllocator,
): RingStore<T> {
  const store = new RingStore<T>(allocator);
  if (items != null) store.assign(store.collect(items));
  return store;
}

/** The members of the containers that are used at one end only, and have no iterators. */
export abstract class Adaptor<T, Store extends AdaptedStore<T>> extends Container<T> {
  #store: Store;

  /** @internal */
  constructor(store: Store) {
    super();
    this.#store = store;
  }

  /** @internal */
  protected get $store(): Store {
    return this.#store;
  }

  /** The number of elements. O(1). */
  get size(): number {
    return this.#store.size;
  }

  /** The largest size that the engine and the allocator can hold. Past it is a `RangeError`. */
  get maxSize(): number {
    return this.#store.maxSize;
  }

  /** Loops over a copy: oldest first, or in a `PriorityQueue` smallest first. */
  [Symbol.iterator](): LoopIterator<T> {
    return this.#store.toArray().values();
  }

  /** The elements as an array, for `JSON.stringify`. */
  override toJSON(): T[] {
    return this.#store.toArray();
  }

  /** Removes every element. O(n). */
  clear(): void {
    this.#store.clear();
  }

  /** Exchanges contents, with all options but the name. O(1). */
  swap(other: this): void {
    [other.#store, this.#store] = [this.#store, other.#store];
  }

  /** Returns all storage. The container must not be used again. */
  [Symbol.dispose](): void {
    this.#store.dispose();
  }
}
