import type { ContiguousStore } from '../../../containers/sequences/contiguous-store.js';
import { CheckedIndexedSequence } from './checked-indexed-sequence.js';

/** The checks of the sequences that keep their elements in one block. */
export abstract class CheckedContiguousSequence<
  T,
  Store extends ContiguousStore<T>,
  Sliced = T[],
> extends CheckedIndexedSequence<T, Store, Sliced> {
  get capacity(): number {
    this.$checker.requireUsable('capacity');
    return this.$store.capacity;
  }

  reserve(capacity: number): void {
    this.$checker.requireMutable('reserve');
    this.$checker.requireCount(capacity, 'reserve');
    this.$store.reserve(capacity);
    this.$changed('reserve', 'reserved', 0, capacity);
  }

  shrinkToFit(): void {
    this.$checker.requireMutable('shrinkToFit');
    this.$store.shrinkToFit();
    this.$changed('shrinkToFit', 'reserved', 0, 0);
  }

  protected override $describeState(): string {
    return `${super.$describeState()}, capacity ${this.$store.capacity}`;
  }
}
