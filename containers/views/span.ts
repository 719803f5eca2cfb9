import type { TypedItems } from '../algorithms/inputs.js';
import { Container } from '../container.js';
import type { RandomAccessIterator } from '../iterators.js';
import type { Direction, LoopIterator } from '../loop.js';
import type { ReadingMembers } from '../sequences/array-members.js';
import { IndexIterator } from '../sequences/index-iterator.js';
import { IndexLoop } from '../sequences/index-loop.js';
import { elementAt } from '../sequences/indexed-store.js';
import type { Vector } from '../sequences/vector.js';
import { withReadingMembers } from '../sequences/with-array-members.js';
import { storeOf, WindowStore } from './window-store.js';

export interface Span<T> extends ReadingMembers<T> {}

/**
 * A window of fixed size on another's elements, as C++'s `std::span`. It copies nothing, and must not
 * be used once its vector has reallocated.
 */
export class Span<T> extends /* @__PURE__ */ withReadingMembers(Container)<T> {
  readonly #store: WindowStore<T>;

  /** The `count` elements from `offset` on, which must exist; by default, all. O(1). */
  constructor(
    source: Vector<T> | Span<T> | T[] | TypedItems<T>,
    offset: number = 0,
    count?: number,
  ) {
    super();
    const base = storeOf<T>(source);
    this.#store = new WindowStore(base, offset, count ?? base.size - offset);
  }

  get [Symbol.toStringTag](): string {
    return 'Span';
  }

  /** @internal */
  protected get $store(): WindowStore<T> {
    return this.#store;
  }

  /** The number of elements. O(1). */
  get size(): number {
    return this.#store.size;
  }

  /** The element at `index`, which must exist. O(1). */
  get(index: number): T {
    return this.#store.get(index);
  }

  /** Replaces the element at `index`, which must exist, in the source too. O(1). */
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

  /** The `count` elements from `offset` on, which must exist; by default, all the rest. O(1). */
  subspan(offset: number, count?: number): Span<T> {
    return new Span(this, offset, count);
  }

  /** The first `count` elements, which must exist. O(1). */
  first(count: number): Span<T> {
    return new Span(this, 0, count);
  }

  /** The last `count` elements, which must exist. O(1). */
  last(count: number): Span<T> {
    return new Span(this, this.size - count, count);
  }

  /** An iterator at the first element. O(1). */
  begin(): RandomAccessIterator<T> {
    return this.$iteratorAt(0);
  }

  /** An iterator past the last element. O(1). */
  end(): RandomAccessIterator<T> {
    return this.$iteratorAt(this.#store.size);
  }

  [Symbol.iterator](): LoopIterator<T> {
    return new IndexLoop(this.#store, 1);
  }

  /** The elements from last to first, for one loop. O(1). */
  reversed(): LoopIterator<T> {
    return new IndexLoop(this.#store, -1);
  }

  /** Calls `callback` for each element. O(n). */
  forEach(callback: (value: T, index: number, span: this) => void, thisArg?: unknown): void {
    let index = 0;
    for (const value of this) callback.call(thisArg, value, index++, this);
  }

  /** The elements as an array, for `JSON.stringify`. O(n). */
  override toJSON(): T[] {
    return [...this];
  }

  /** @internal */
  protected $loop(_operation: string, direction: Direction): LoopIterator<T> {
    return new IndexLoop(this.#store, direction);
  }

  /** @internal */
  protected $elements(): WindowStore<T> {
    return this.#store;
  }

  /** @internal */
  protected $iteratorAt(index: number): RandomAccessIterator<T> {
    return new IndexIterator(this.#store, index);
  }
}
