import type { ContainerOptions } from '../container.js';
import type { BidirectionalIterator } from '../iterators.js';
import { LinkedContainer } from '../linked/linked-container.js';
import { nodeOf } from '../linked/node-iterator.js';
import { TwoWayIterator } from '../linked/two-way-iterator.js';
import { collectArray } from '../sequences/collect-array.js';
import { defaultCompare, type Comparator } from '../support/compare.js';
import { sameValueZero } from '../support/same-value-zero.js';
import { ListStore, type ListNode } from './list-store.js';
import { NodeLoop } from '../linked/node-loop.js';
import type { Direction, LoopIterator } from '../loop.js';
import type { ArrayMembers } from '../sequences/array-members.js';
import { withArrayMembers } from '../sequences/with-array-members.js';

type Position<T> = BidirectionalIterator<T>;

const listNodeOf = nodeOf as (position: unknown) => ListNode;

export interface List<T> extends ArrayMembers<T> {}

/** A doubly linked list, as C++'s `std::list`. Only erasing an element invalidates its iterators. */
export class List<T>
  extends /* @__PURE__ */ withArrayMembers(LinkedContainer)<T, Position<T>, ListStore>
{
  constructor(items?: Iterable<T> | null, options?: ContainerOptions);
  constructor(items?: Iterable<T> | null) {
    super(new ListStore());
    if (items != null)
      this.$store.insertAll(this.$store.end, collectArray(items, this.$store.maxSize));
  }

  get [Symbol.toStringTag](): string {
    return 'List';
  }

  /** Calls `callback` for each element, under the rules of `for…of`. O(n). */
  forEach(callback: (value: T, index: number, list: this) => void, thisArg?: unknown): void {
    let index = 0;
    for (const value of this) callback.call(thisArg, value, index++, this);
  }

  /** The first element, which must exist. O(1). */
  front(): T {
    return this.$store.end.next.value as T;
  }

  /** The last element, which must exist. O(1). */
  back(): T {
    return this.$store.end.prev.value as T;
  }

  /** Prepends. O(1). */
  pushFront(value: T): void {
    this.$store.insert(this.$store.end.next, value);
  }

  /** Appends. O(1). */
  pushBack(value: T): void {
    this.$store.insert(this.$store.end, value);
  }

  /** Removes and returns the first element. O(1). Invalidates it. */
  popFront(): T {
    return this.$store.pop(this.$store.end.next) as T;
  }

  /** Removes and returns the last element. O(1). Invalidates it. */
  popBack(): T {
    return this.$store.pop(this.$store.end.prev) as T;
  }

  /** Prepends, and returns the new size. O(values). */
  unshift(...values: T[]): number {
    this.$store.insertAll(this.$store.end.next, values);
    return this.$store.size;
  }

  /** As `popFront`, but gives `undefined` when there is no element. */
  shift(): T | undefined {
    return this.$store.pop(this.$store.end.next) as T | undefined;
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

  /** Replaces the contents. O(n + items). Invalidates all but `end()`. */
  assign(items: Iterable<T>): void {
    const collected = collectArray(items, this.maxSize);
    this.$store.clear();
    this.$store.insertAll(this.$store.end, collected);
  }

  /** Erases from the end, or appends copies of `fill`. O(difference). Invalidates the erased. */
  resize(size: number, fill?: T): void {
    this.$store.resize(size, fill);
  }

  /**
   * Moves all of `other`, or its element `first`, or its `[first, last)`, in front of `position`.
   * O(1), but O(range) for a range of another list. Iterators follow their elements.
   */
  splice(position: Position<T>, other: List<T>, first?: Position<T>, last?: Position<T>): void {
    this.$store.splice(
      listNodeOf(position),
      other.#store(),
      first && listNodeOf(first),
      last && listNodeOf(last),
    );
  }

  /** Moves all of `other` in; both must be sorted. Stable. O(n + m). Iterators follow their elements. */
  merge(other: List<T>, compare?: Comparator<T>): void {
    this.$store.merge(other.#store(), (compare ?? defaultCompare) as Comparator<unknown>);
  }

  /** A stable sort. The default order is `<`, with `undefined` last. O(n log n). Iterators follow their elements. */
  sort(compare?: Comparator<T>): this {
    this.$store.arrange(
      this.$store.sortedNodes((compare ?? defaultCompare) as Comparator<unknown>),
    );
    return this;
  }

  /** O(n). Iterators follow their elements. */
  reverse(): this {
    this.$store.arrange(this.$store.nodes().reverse());
    return this;
  }

  /** Keeps the first of each run of equal elements, and counts the erased. O(n). Invalidates those. */
  unique(equals: (a: T, b: T) => unknown = sameValueZero): number {
    const nodes = this.$store.duplicates(equals as typeof sameValueZero);
    for (const node of nodes) this.$store.erase(node);
    return nodes.length;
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
  protected $loop(_operation: string, direction: Direction): LoopIterator<T> {
    return new NodeLoop(this.$store, direction);
  }

  /** @internal */
  protected $elements(): { get(index: number): unknown } {
    return this.$store.walker();
  }

  /** @internal */
  protected $push(values: T[]): void {
    this.$store.insertAll(this.$store.end, values);
  }

  /** @internal */
  protected $pop(): unknown {
    return this.$store.pop(this.$store.end.prev);
  }

  /** Being private, this throws for a checked list, whose iterators would not be told of a move. */
  #store(): ListStore {
    return this.$store;
  }
}
