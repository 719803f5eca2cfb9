import type { Allocator } from '../allocators/allocator.js';
import { defaultAllocator } from '../allocators/new-allocator.js';
import type { ContainerOptions } from '../container.js';
import { IndexedSequence } from './indexed-sequence.js';
import { RingStore } from './ring-store.js';

export interface DequeOptions extends ContainerOptions {
  /** Where the storage comes from. The default is a `NewAllocator`. */
  allocator?: Allocator;
}

/**
 * A sequence with random access that is cheap at both ends, as C++'s `std::deque`. Any insertion,
 * and an erasure in the middle, invalidates all iterators.
 */
export class Deque<T> extends IndexedSequence<T, RingStore<T>> {
  constructor(items?: Iterable<T> | null, options?: DequeOptions) {
    super(new RingStore(options?.allocator ?? defaultAllocator), items);
  }

  get [Symbol.toStringTag](): string {
    return 'Deque';
  }

  /** Prepends. Amortised O(1). Invalidates all. */
  pushFront(value: T): void {
    this.$store.pushFront(value);
  }

  /** Removes and returns the first element. O(1). Invalidates it, and `end()` if it was the last. */
  popFront(): T {
    return this.$store.popFront();
  }

  /** Prepends, and returns the new size. Amortised O(values). Invalidates all. */
  unshift(...values: T[]): number {
    if (values.length === 1) this.$store.pushFront(values[0]);
    else this.$store.insertAll(0, values);
    return this.$store.size;
  }

  /** As `popFront`, but gives `undefined` when there is no element. */
  shift(): T | undefined {
    return this.$store.popFront();
  }

  /** Returns the storage that the elements do not need. O(n). Invalidates all. */
  shrinkToFit(): void {
    this.$store.shrinkToFit();
  }

  /** The elements as an array, for `JSON.stringify`. O(n). */
  override toJSON(): T[] {
    return [...this];
  }

  /** A shallow copy with the same options. O(n). */
  clone(): Deque<T> {
    const copy = new Deque<T>(null, { allocator: this.$store.allocator });
    copy.$store.copyFrom(this.$store);
    return copy;
  }
}
