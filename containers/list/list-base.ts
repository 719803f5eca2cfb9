import { LinkedContainer } from '../linked/linked-container.js';
import { NodeLoop } from '../linked/node-loop.js';
import type { Direction, LoopIterator } from '../loop.js';
import { collectArray } from '../sequences/collect-array.js';
import { defaultCompare, type Comparator } from '../support/compare.js';
import { sameValueZero } from '../support/same-value-zero.js';
import type { ListStore } from './list-store.js';

/** The members of both lists. Only erasing an element invalidates its iterators. */
export abstract class ListBase<T, I, Store extends ListStore> extends LinkedContainer<T, I, Store> {
  /** @internal */
  constructor(store: Store, items?: Iterable<T> | null) {
    super(store);
    if (items != null) store.insertAll(store.end, collectArray(items, store.maxSize));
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

  /** Prepends. O(1). */
  pushFront(value: T): void {
    this.$store.insert(this.$store.end.next, value);
  }

  /** Removes and returns the first element. O(1). Invalidates it. */
  popFront(): T {
    return this.$store.pop(this.$store.end.next) as T;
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

  /** Erases every element that equals `value` as `includes` sees it, and counts them. O(n). */
  remove(value: T): number {
    return this.eraseIf((element) => sameValueZero(element, value));
  }

  /** @internal */
  protected $merge(other: this, compare: Comparator<T> | undefined): void {
    this.$store.merge(this.$storeOf(other), (compare ?? defaultCompare) as Comparator<unknown>);
  }

  /** @internal This throws for a checked list, whose iterators would not be told of a move. */
  protected $storeOf(other: this): Store {
    return other.#ownStore();
  }

  /** @internal */
  protected $loop(_operation: string, direction: Direction): LoopIterator<T> {
    return new NodeLoop(this.$store, direction);
  }

  /** @internal */
  protected $elements(): { get(index: number): unknown } {
    return this.$store.walker();
  }

  #ownStore(): Store {
    return this.$store;
  }
}
