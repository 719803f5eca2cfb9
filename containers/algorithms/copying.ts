// Each of these reads all that it will write before it writes the first.
import { Cursor } from '../cursor.js';
import type { BidirectionalIterator } from '../iterators.js';
import { ArrayOrigin } from './array-origin.js';
import {
  isLinked,
  isNativeArray,
  readOnce,
  sliceOf,
  type ElementOf,
  type MutableSource,
  type PositionIn,
  type TypedItems,
} from './inputs.js';
import { roomAt, writeTo, type Output, type OutputEnd } from './outputs.js';
import { IndexSlice, NodeSlice, Slice, type Origin } from './slice.js';

/** Copies the elements that `predicate` picks. O(n). */
export function copyIf<S extends Iterable<unknown>, O extends Output<ElementOf<S>>>(
  source: S,
  output: O,
  predicate: (element: ElementOf<S>) => unknown,
): OutputEnd<O> {
  return writeTo(
    output,
    Array.from(readOnce<ElementOf<S>>(source).copy()).filter((element) => predicate(element)),
  );
}

/** Copies `count` elements, or all if there are fewer, in their order. Every choice is equally likely. O(n). */
export function sample<S extends Iterable<unknown>, O extends Output<ElementOf<S>>>(
  source: S,
  output: O,
  count: number,
  random: () => number = Math.random,
): OutputEnd<O> {
  const slice = readOnce(source);
  const chosen: unknown[] = [];
  for (let index = 0; index < slice.length && chosen.length < count; index++)
    if (random() * (slice.length - index) < count - chosen.length) chosen.push(slice.get(index));
  return writeTo(output, chosen);
}

/** The `count` elements that end at `place`, or as many as there are. */
export function roomBefore(origin: Origin, place: unknown, count: number): Slice<unknown> {
  const store = origin.$store;
  if (!isLinked(store))
    return new IndexSlice(origin, Math.max(0, (place as number) - count), place as number);
  let [first, length] = [place, 0];
  for (; length < count && store.holds(store.prev(first)); length++) first = store.prev(first);
  return new NodeSlice(origin, first, place, length);
}

/**
 * Copies so that the last element lands just before `outputEnd`, or at an array's end, and returns the
 * first one's position. The output may overlap the source by ending after it. O(n).
 */
export function copyBackward<
  S extends Iterable<unknown>,
  O extends
    | (BidirectionalIterator<ElementOf<S>> & { key?: never })
    | ElementOf<S>[]
    | TypedItems<ElementOf<S>>,
>(source: S, outputEnd: O): OutputEnd<O> {
  const items = readOnce(source).copy();
  const end: unknown = outputEnd;
  const room =
    end instanceof Slice
      ? end
      : isNativeArray(end)
        ? roomBefore(new ArrayOrigin(end), end.length, items.length)
        : roomBefore(end as Cursor, (end as Cursor).$place, items.length);
  room.assign(items.slice(items.length - room.length));
  return room.iteratorAt(0);
}

/** Exchanges the elements of `a` with as many of `b`, a range or its start, and returns where that ended. O(n). */
export function swapRanges<
  A extends MutableSource,
  B extends MutableSource | (BidirectionalIterator<ElementOf<A>> & { key?: never }),
>(a: A, b: B): B extends MutableSource ? PositionIn<B> : B {
  const left = sliceOf(a);
  const right = b instanceof Cursor ? roomAt(b) : sliceOf(b);
  let index = 0;
  for (; left.has(index) && right.has(index); index++) {
    const value = left.get(index);
    left.set(index, right.get(index));
    right.set(index, value);
  }
  return right.iteratorAt(index);
}
