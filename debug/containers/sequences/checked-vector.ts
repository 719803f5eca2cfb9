import type { BlockKind } from '../../../containers/allocators/allocator.js';
import type { ContiguousStore } from '../../../containers/sequences/contiguous-store.js';
import {
  createVectorStore,
  type TypedBlockOf,
  type Vector,
  type VectorOptions,
} from '../../../containers/sequences/vector.js';
import type { SameMembers } from '../base/checked-container.js';
import { Mutation, type Effect } from '../base/mutation.js';
import { isBlockKind } from '../../allocators/block-kind.js';
import { CheckedContiguousSequence } from './checked-contiguous-sequence.js';
import { ruleForStorage } from './element-rules.js';

export class CheckedVector<T>
  extends CheckedContiguousSequence<T, ContiguousStore<T>>
  implements SameMembers<Vector<T>>
{
  /** The capacity after the previous change. */
  #capacity = 0;
  /** The size that a `reserve` or an earlier size vouches for. */
  #covered = 0;

  constructor(items?: Iterable<T> | null, options?: VectorOptions<T>) {
    super(CheckedVector.prototype, options);
    if (options?.storage != null && !isBlockKind(options.storage)) {
      const expected = 'Array or a typed-array constructor';
      this.$checker.reject('constructor', 'its storage', options.storage, expected);
    }
    const store = createVectorStore<T>({
      storage: options?.storage,
      allocator: this.$checker.allocator,
    });
    this.$adopt(store, items, ruleForStorage(store.kind));
    this.#capacity = this.#covered = store.capacity;
  }

  get [Symbol.toStringTag](): string {
    return 'Vector';
  }

  data(): T[] | TypedBlockOf<T> {
    this.$checker.requireUsable('data');
    return this.$store.data() as T[] | TypedBlockOf<T>;
  }

  clone(): CheckedVector<T> {
    const storage = this.$store.kind as BlockKind<unknown[]>;
    const copy = this.$fillClone(
      new CheckedVector<T>(null, { ...this.$cloneOptions(), storage }) as this,
    );
    copy.#capacity = copy.#covered = copy.$store.capacity;
    return copy;
  }

  protected $changed(operation: string, effect: Effect, index: number, count: number): void {
    const { size, capacity } = this.$store;
    this.$ledger.writes?.changed(effect, index, count);
    if (capacity !== this.#capacity) this.$reallocated(operation);
    if (size > this.#covered) this.#outgrew(operation);
    if (effect === 'reserved' || this.$ledger.reaches(index))
      this.#applyRule(operation, effect, index, count);
  }

  #applyRule(operation: string, effect: Effect, index: number, count: number): void {
    if (effect === 'reserved') this.#covered = Math.max(this.#covered, count || 0);
    else if (count > 0 || effect === 'cleared' || effect === 'assigned') {
      this.$ledger.invalidateFrom(index, new Mutation(operation, effect, index, count));
    }
    if (operation === 'shrinkToFit') this.#covered = this.$store.size;
  }

  protected override $swapping(other: this, mutation: Mutation): void {
    super.$swapping(other, mutation);
    [this.#capacity, other.#capacity] = [other.#capacity, this.#capacity];
    [this.#covered, other.#covered] = [other.#covered, this.#covered];
  }

  protected override $reallocated(operation: string): void {
    const { capacity } = this.$store;
    this.$ledger.invalidateAll(new Mutation(operation, 'reallocated', this.#capacity, capacity));
    this.#capacity = capacity;
  }

  #outgrew(operation: string): void {
    const { size } = this.$store;
    if (this.$checker.isPedantic) {
      this.$ledger.invalidateAll(new Mutation(operation, 'outgrew', this.#covered, size));
    }
    this.#covered = size;
  }
}
