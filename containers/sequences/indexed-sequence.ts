import { Container } from '../container.js';
import type { RandomAccessIterator } from '../iterators.js';
import { IndexIterator } from './index-iterator.js';
import { IndexLoop } from './index-loop.js';
import {
  elementAt,
  eraseIndices,
  indicesWhere,
  rearrange,
  type IndexedStore,
} from './indexed-store.js';
import type { Direction, LoopIterator } from '../loop.js';
import { defaultCompare, type Comparator } from '../support/compare.js';
import type { ArrayMembers } from './array-members.js';
import { withArrayMembers } from './with-array-members.js';

export interface IndexedSequence<
  T,
  Store extends IndexedStore<T>,
  Sliced = T[],
> extends ArrayMembers<T, Sliced> {}

/** The members of every sequence with random access. */
export abstract class IndexedSequence<T, Store extends IndexedStore<T>, Sliced = T[]>
  extends /* @__PURE__ */ withArrayMembers(Container)<T>
{
  #store: Store;

  /** @internal */
  constructor(store: Store, items?: Iterable<T> | null) {
    super();
    this.#store = store;
    if (items != null) store.assign(store.collect(items));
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

  /** An iterator at the first element. O(1). */
  begin(): RandomAccessIterator<T> {
    return this.$iteratorAt(0);
  }

  /** An iterator past the last element. O(1). */
  end(): RandomAccessIterator<T> {
    return this.$iteratorAt(this.#store.size);
  }

  /** The elements in order. A loop must not go on after a change of size or capacity. */
  [Symbol.iterator](): LoopIterator<T> {
    return new IndexLoop(this.#store, 1);
  }

  /** The elements from last to first, for one loop. O(1). */
  reversed(): LoopIterator<T> {
    return new IndexLoop(this.#store, -1);
  }

  /** Calls `callback` for each element, under the rules of `for…of`. O(n). */
  forEach(callback: (value: T, index: number, container: this) => void, thisArg?: unknown): void {
    let index = 0;
    for (const value of new IndexLoop(this.#store, 1)) callback.call(thisArg, value, index++, this);
  }

  /** The element at `index`, which must exist. O(1). */
  get(index: number): T {
    return this.#store.get(index);
  }

  /** Replaces the element at `index`, which must exist. O(1). Invalidates nothing. */
  set(index: number, value: T): void {
    this.#store.set(index, value);
  }

  /** The element at `index`, or a `RangeError` in every mode. O(1). */
  at(index: number): T {
    return elementAt(this.#store, index);
  }

  /** The first element, which must exist. O(1). */
  front(): T {
    return this.#store.get(0);
  }

  /** The last element, which must exist. O(1). */
  back(): T {
    return this.#store.get(this.#store.size - 1);
  }

  /** Appends. Amortised O(1). Invalidates `end()`; all, unless in a `Vector` with room to spare. */
  pushBack(value: T): void {
    this.#store.pushBack(value);
  }

  /** Removes and returns the last element. O(1). Invalidates it and `end()`; in a string, all. */
  popBack(): T {
    return this.#store.popBack();
  }

  /**
   * Inserts before `position`, and returns the new element's iterator. O(n).
   * Invalidates from `position` on; all, unless in a `Vector` with room to spare.
   */
  insert(position: RandomAccessIterator<T>, value: T): RandomAccessIterator<T> {
    const index = position.index;
    this.#store.insert(index, value);
    return this.$iteratorAt(index);
  }

  /** As `insert`, for every item; returns the first one's iterator. O(n + items). */
  insertAll(position: RandomAccessIterator<T>, items: Iterable<T>): RandomAccessIterator<T> {
    // Reading `items` may pop a deque's front, which changes the index.
    const collected = this.#store.collect(items);
    const index = position.index;
    this.#store.insertAll(index, collected);
    return this.$iteratorAt(index);
  }

  /**
   * Erases one element, or `[first, last)`, and returns the following iterator. O(n).
   * Invalidates from `first` on in a `Vector`; the erased at a `Deque`'s ends; otherwise all.
   */
  erase(first: RandomAccessIterator<T>, last?: RandomAccessIterator<T>): RandomAccessIterator<T> {
    const index = first.index;
    this.#store.erase(index, last ? last.index : index + 1);
    return this.$iteratorAt(index);
  }

  /** Erases every element that `predicate` picks, and counts them. O(n). Invalidates as `erase`. */
  eraseIf(predicate: (value: T, index: number) => unknown): number {
    const indices = indicesWhere(this.#store, predicate);
    eraseIndices(this.#store, indices);
    return indices.length;
  }

  /** Replaces the contents. O(n + items). Invalidates all. */
  assign(items: Iterable<T>): void {
    // Reading `items` may swap the store for another.
    const collected = this.#store.collect(items);
    this.#store.assign(collected);
  }

  /** Erases from the end, or appends copies of `fill`, and invalidates likewise. O(difference). */
  resize(size: number, fill?: T): void {
    this.#store.resize(size, fill);
  }

  /** Erases every element, and keeps the storage. O(n). Invalidates all. */
  clear(): void {
    this.#store.erase(0, this.#store.size);
  }

  /** A stable sort, with `undefined` last. The default order is `<`, not `Array`'s by text. O(n log n). */
  sort(compare: Comparator<T> = defaultCompare): this {
    rearrange(this.#store, (items) => items.sort(compare));
    return this;
  }

  /** Reverses the elements in place. O(n). */
  reverse(): this {
    rearrange(this.#store, (items) => items.reverse());
    return this;
  }

  /** Exchanges contents and allocators. O(1). Invalidates `end()`; in a string, all. */
  swap(other: this): void {
    [other.#store, this.#store] = [this.#store, other.#store];
  }

  /** Returns all storage to the allocator. The container must not be used again. */
  [Symbol.dispose](): void {
    this.#store.dispose();
  }

  /** @internal */
  protected $loop(_operation: string, direction: Direction): LoopIterator<T> {
    return new IndexLoop(this.#store, direction);
  }

  /** @internal */
  protected $elements(): Store {
    return this.#store;
  }

  /** @internal */
  protected $push(values: T[]): void {
    const store = this.#store;
    if (values.length === 1) store.pushBack(values[0]);
    else store.insertAll(store.size, store.collect(values));
  }

  /** @internal */
  protected $pop(): T | undefined {
    return this.#store.size > 0 ? this.#store.popBack() : undefined;
  }

  /** @internal */
  protected $iteratorAt(index: number): RandomAccessIterator<T> {
    return new IndexIterator(this.#store, this.#store.origin + index);
  }
}
