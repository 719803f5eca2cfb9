import { defaultAllocator } from '../../../containers/allocators/new-allocator.js';
import type { Deque, DequeOptions } from '../../../containers/sequences/deque.js';
import { RingStore } from '../../../containers/sequences/ring-store.js';
import type { SameMembers } from '../base/checked-container.js';
import { Mutation, type Effect } from '../base/mutation.js';
import { CheckedIndexedSequence } from './checked-indexed-sequence.js';

export class CheckedDeque<T>
  extends CheckedIndexedSequence<T, RingStore<T>>
  implements SameMembers<Deque<T>>
{
  constructor(items?: Iterable<T> | null, options?: DequeOptions) {
    super(CheckedDeque.prototype, options);
    this.$adopt(new RingStore(this.$checker.allocator ?? defaultAllocator), items);
  }

  get [Symbol.toStringTag](): string {
    return 'Deque';
  }

  pushFront(value: T): void {
    this.$checker.requireMutable('pushFront');
    this.$store.pushFront(value);
    this.$changed('pushFront', 'inserted', 0, 1);
  }

  popFront(): T {
    this.$checker.requireMutable('popFront');
    this.$checker.requireNotEmpty(this.$store.size, 'popFront');
    const value = this.$store.popFront();
    this.$changed('popFront', 'erased', 0, 1);
    return value;
  }

  unshift(...values: T[]): number {
    this.$checker.requireMutable('unshift');
    if (values.length === 1) this.$store.pushFront(values[0]);
    else this.$store.insertAll(0, values);
    this.$changed('unshift', 'inserted', 0, values.length);
    return this.$store.size;
  }

  shift(): T | undefined {
    this.$checker.requireMutable('shift');
    if (this.$store.size === 0) return undefined;
    const value = this.$store.popFront();
    this.$changed('shift', 'erased', 0, 1);
    return value;
  }

  shrinkToFit(): void {
    this.$checker.requireMutable('shrinkToFit');
    this.$store.shrinkToFit();
    this.$changed('shrinkToFit', 'reserved', 0, 0);
  }

  clone(): CheckedDeque<T> {
    return this.$fillClone(new CheckedDeque<T>(null, this.$cloneOptions()) as this);
  }

  protected $changed(operation: string, effect: Effect, index: number, count: number): void {
    this.$ledger.writes?.changed(effect, index, count);
    if (!this.$ledger.isBlank) this.#invalidate(operation, effect, index, count);
  }

  #invalidate(operation: string, effect: Effect, index: number, count: number): void {
    const ledger = this.$ledger;
    if (count === 0 && (effect === 'inserted' || effect === 'erased')) return;
    const mutation = new Mutation(operation, effect, index, count);
    if (effect !== 'erased' || ledger.store.size === 0) ledger.invalidateAll(mutation);
    else if (index === ledger.store.size)
      ledger.invalidateFrom(ledger.store.origin + index, mutation);
    else if (index === 0) ledger.invalidateFront(count, mutation);
    else ledger.invalidateAll(mutation);
  }
}
