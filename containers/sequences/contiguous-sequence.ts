import type { ContiguousStore } from './contiguous-store.js';
import { IndexedSequence } from './indexed-sequence.js';

/** The members of the sequences that keep their elements in one block. */
export abstract class ContiguousSequence<
  T,
  Store extends ContiguousStore<T>,
  Sliced = T[],
> extends IndexedSequence<T, Store, Sliced> {
  /** How many elements fit before the next reallocation. O(1). */
  get capacity(): number {
    return this.$store.capacity;
  }

  /** Makes room for `capacity` elements. O(n). Invalidates all if it grows; in a string, always. */
  reserve(capacity: number): void {
    this.$store.reserve(capacity);
  }

  /** Makes the capacity the size. O(n). Invalidates all if it shrinks; in a string, always. */
  shrinkToFit(): void {
    this.$store.shrinkToFit();
  }
}
