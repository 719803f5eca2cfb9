export type Direction = 1 | -1;

/** Base of the native iterators that `for…of` runs on. */
export abstract class Loop<T> implements IterableIterator<T> {
  abstract next(): IteratorResult<T>;

  [Symbol.iterator](): this {
    return this;
  }
}
