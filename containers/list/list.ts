import type { ContainerOptions } from '../container.js';
import type { BidirectionalIterator } from '../iterators.js';
import { TwoWayIterator } from '../linked/two-way-iterator.js';
import { collectArray } from '../sequences/collect-array.js';
import type { Comparator } from '../support/compare.js';
import { ListBase } from './list-base.js';
import { listNodeOf, ListStore } from './list-store.js';
import type { ArrayMembers } from '../sequences/array-members.js';
import { withArrayMembers } from '../sequences/with-array-members.js';

type Position<T> = BidirectionalIterator<T>;

export interface List<T> extends ArrayMembers<T> {}

/** A doubly linked list, as C++'s `std::list`. Only erasing an element invalidates its iterators. */
export class List<T> extends /* @__PURE__ */ withArrayMembers(ListBase)<T, Position<T>, ListStore> {
  constructor(items?: Iterable<T> | null, options?: ContainerOptions);
  constructor(items?: Iterable<T> | null) {
    super(new ListStore(), items);
  }

  get [Symbol.toStringTag](): string {
    return 'List';
  }

  /** The last element, which must exist. O(1). */
  back(): T {
    return this.$store.end.prev.value as T;
  }

  /** Appends. O(1). */
  pushBack(value: T): void {
    this.$store.insert(this.$store.end, value);
  }

  /** Removes and returns the last element. O(1). Invalidates it. */
  popBack(): T {
    return this.$store.pop(this.$store.end.prev) as T;
  }

  /** Inserts before `position`, and returns the new element's iterator. O(1). */
  insert(position: Position<T>, value: T): Position<T> {
    return this.$iteratorAt(this.$store.insert(listNodeOf(position), value));
  }

  /** As `insert`, for every item; returns the first one's iterator. O(items). */
  insertAll(position: Position<T>, items: Iterable<T>): Position<T> {
    return this.$iteratorAt(
      this.$store.insertAll(listNodeOf(position), collectArray(items, this.maxSize)),
    );
  }

  /**
   * Moves all of `other`, or its element `first`, or its `[first, last)`, in front of `position`.
   * O(1), but O(range) for a range of another list. Iterators follow their elements.
   */
  splice(position: Position<T>, other: List<T>, first?: Position<T>, last?: Position<T>): void {
    this.$store.splice(
      listNodeOf(position),
      this.$storeOf(other as this),
      first && listNodeOf(first),
      last && listNodeOf(last),
    );
  }

  /** Moves all of `other` in; both must be sorted. Stable. O(n + m). Iterators follow their elements. */
  merge(other: List<T>, compare?: Comparator<T>): void {
    this.$merge(other as this, compare);
  }

  /** A shallow copy. O(n). */
  clone(): List<T> {
    return new List(this);
  }

  /** @internal */
  protected $iteratorAt(node: unknown): Position<T> {
    return new TwoWayIterator(this.$store, node) as unknown as Position<T>;
  }

  /** @internal */
  protected $push(values: T[]): void {
    this.$store.insertAll(this.$store.end, values);
  }

  /** @internal */
  protected $pop(): unknown {
    return this.$store.pop(this.$store.end.prev);
  }
}
