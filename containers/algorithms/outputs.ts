import type { Cursor } from '../cursor.js';
import type { ForwardIterator, RandomAccessIterator } from '../iterators.js';
import { isNativeArray, readOnce, sliceFrom, sliceOf, type TypedItems } from './inputs.js';
import type { Slice } from './slice.js';

/** What `backInserter` returns. */
export interface BackInserter<T> {
  readonly target: { pushBack(value: T): void } | T[];
}

/** What `inserter` and `frontInserter` return. */
export interface Inserter<T> {
  readonly target: object;
  /** It exists only as a type, which says what may be inserted. */
  readonly $accepts: (value: T) => void;
}

/** Where an algorithm writes: from an iterator on, from an array's start, or through an inserter. */
export type Output<T> =
  (ForwardIterator<T> & { key?: never }) | BackInserter<T> | T[] | TypedItems<T> | Inserter<T>;

/** The position after the last element written; for an inserter, the inserter. */
export type OutputEnd<O> = O extends ArrayLike<infer T> ? RandomAccessIterator<T> : O;

/** An output that has been looked at. The checked algorithms pass their own. */
export abstract class Sink {
  abstract write(items: Slice<unknown>): unknown;
}

/** An output that adds elements to its target. */
export abstract class Inserting<Target> extends Sink {
  constructor(readonly target: Target) {
    super();
  }
}

export class Appender<T> extends Inserting<BackInserter<T>['target']> implements BackInserter<T> {
  write(items: Slice<T>): this {
    const { target } = this;
    // Counted first, in case the items are the target's own.
    for (let index = 0, { length } = items; index < length; index++) {
      if (Array.isArray(target)) target.push(items.get(index));
      else target.pushBack(items.get(index));
    }
    return this;
  }
}

/** An output that appends to a sequence or an array. */
export function backInserter<T>(target: { pushBack(value: T): void } | T[]): BackInserter<T> {
  return new Appender(target);
}

export function roomAt(output: unknown): Slice<unknown> {
  return isNativeArray(output)
    ? sliceOf(output)
    : sliceFrom(output as Cursor, (output as Cursor).$place);
}

/** Writes as many items as there is room for, from the front. */
export function overwrite(room: Slice<unknown>, items: Slice<unknown>): unknown {
  let index = 0;
  for (; items.has(index) && room.has(index); index++) room.set(index, items.get(index));
  return room.iteratorAt(index);
}

export function writeTo<O>(output: O, items: unknown): OutputEnd<O> {
  const slice = readOnce(items);
  return (
    output instanceof Sink ? output.write(slice) : overwrite(roomAt(output), slice)
  ) as OutputEnd<O>;
}
