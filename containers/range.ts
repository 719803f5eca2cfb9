import type { Cursor } from './cursor.js';
import type { ReadonlyForwardIterator } from './iterators.js';

/** What a loop yields at an iterator: `[key, value]` in a map, otherwise the value. */
export type ElementAt<I> = I extends { readonly key: infer K; readonly value: infer V }
  ? [K, V]
  : I extends { readonly value: infer T }
    ? T
    : never;

/** The elements from `first` up to, but not including, `last`. */
export interface Range<I> extends Iterable<ElementAt<I>> {
  readonly first: I;
  readonly last: I;
}

export class IteratorRange<I extends ReadonlyForwardIterator<unknown>> implements Range<I> {
  constructor(
    readonly first: I,
    readonly last: I,
  ) {}

  *[Symbol.iterator](): Iterator<ElementAt<I>> {
    for (let position = this.first; !position.equals(this.last); position = position.next()) {
      const cursor = position as unknown as Cursor;
      // A `last` that is never met must not make the loop endless.
      if (!cursor.hasElement()) return;
      yield cursor.element() as ElementAt<I>;
    }
  }
}

/** The elements from `first` up to, but not including, `last`, as an iterable. O(1). */
export function range<I extends ReadonlyForwardIterator<unknown>>(first: I, last: I): Range<I> {
  return new IteratorRange(first, last);
}
