// Each of these calls the user's code for all elements before it writes the first.
import { MAX_ARRAY_LENGTH, requireSizeWithin } from '../support/limits.js';
import { sameValueZero } from '../support/same-value-zero.js';
import {
  indexIn,
  readOnce,
  sliceOf,
  type ElementOf,
  type MutableSource,
  type PositionIn,
} from './inputs.js';
import type { Items } from './merge-sort.js';
import { writeTo, type Output, type OutputEnd } from './outputs.js';
import type { Slice } from './slice.js';

/** Copies from the front, so the output may overlap the source only by starting before it. O(n). */
export function copy<S extends Iterable<unknown>, O extends Output<ElementOf<S>>>(
  source: S,
  output: O,
): OutputEnd<O> {
  return writeTo(output, source);
}

/** Writes `convert(element)` for each element. The output may be the source's own start. O(n). */
export function transform<S extends Iterable<unknown>, R, O extends Output<R>>(
  source: S,
  output: O,
  convert: (element: ElementOf<S>) => R,
): OutputEnd<O> {
  const slice = readOnce<ElementOf<S>>(source);
  requireSizeWithin(slice.length, MAX_ARRAY_LENGTH);
  const results: R[] = [];
  for (let index = 0; slice.has(index); index++) results.push(convert(slice.get(index)));
  return writeTo(output, results);
}

/** Sets every element to `value`. O(n). */
export function fill<S extends MutableSource>(source: S, value: ElementOf<S>): void {
  const slice = sliceOf<ElementOf<S>>(source);
  for (let index = 0; slice.has(index); index++) slice.set(index, value);
}

function reverseItems<T>(items: Items<T>, from: number, to: number): void {
  for (let low = from, high = to - 1; low < high; low++, high--) swapItems(items, low, high);
}

export function swapItems<T>(items: Items<T>, a: number, b: number): void {
  const value = items[a];
  items[a] = items[b];
  items[b] = value;
}

/** Reverses the order of the elements. O(n). */
export function reverse(source: MutableSource): void {
  const slice = sliceOf(source);
  const items = slice.copy();
  reverseItems(items, 0, items.length);
  slice.assign(items);
}

/** Makes `middle` the first element, and returns where the old first one went. O(n). */
export function rotate<S extends MutableSource>(
  source: S,
  middle: PositionIn<S> | number,
): PositionIn<S> {
  const slice = sliceOf(source);
  const shift = indexIn(slice, middle);
  const items = slice.copy();
  for (let index = 0; index < items.length; index++)
    slice.set(index, items[(index + shift) % items.length]);
  return slice.iteratorAt(items.length - shift);
}

/** Moves what `keeps` picks to the front, in order; and behind that, if asked to, the rest. */
function keepInFront<T, I>(
  slice: Slice<T>,
  keeps: (element: T, index: number) => unknown,
  movesRest = false,
): I {
  const items = slice.copy();
  const isKept = new Uint8Array(items.length);
  for (let index = 0; index < items.length; index++)
    isKept[index] = keeps(items[index], index) ? 1 : 0;
  const gather = (flag: number, to: number): number => {
    for (let index = 0; index < items.length; index++)
      if (isKept[index] === flag) slice.set(to++, items[index]);
    return to;
  };
  const kept = gather(1, 0);
  if (movesRest) gather(0, kept);
  return slice.iteratorAt(kept);
}

/** Moves the other elements to the front, in order, and returns their end, from which to `erase`. O(n). */
export function removeIf<S extends MutableSource>(
  source: S,
  predicate: (element: ElementOf<S>) => unknown,
): PositionIn<S> {
  return keepInFront(sliceOf<ElementOf<S>>(source), (element) => !predicate(element));
}

/** As `removeIf`, for all but the first of each run of equal elements. O(n). */
export function unique<S extends MutableSource>(
  source: S,
  equals: (a: ElementOf<S>, b: ElementOf<S>) => unknown = sameValueZero,
): PositionIn<S> {
  let kept: ElementOf<S>;
  return keepInFront(sliceOf<ElementOf<S>>(source), (element, index) => {
    if (index > 0 && equals(kept, element)) return false;
    kept = element;
    return true;
  });
}

/** Moves what `predicate` picks in front of the rest, keeping order, and returns the boundary. O(n). */
export function partition<S extends MutableSource>(
  source: S,
  predicate: (element: ElementOf<S>) => unknown,
): PositionIn<S> {
  return keepInFront(sliceOf<ElementOf<S>>(source), (element) => predicate(element), true);
}

export function shuffleItems<T>(items: Items<T>, random: () => number): void {
  for (let last = items.length - 1; last > 0; last--) {
    swapItems(items, last, Math.max(0, Math.min(last, Math.floor(random() * (last + 1)) || 0)));
  }
}

/** Every order is equally likely. `random` gives numbers in [0, 1). O(n). */
export function shuffle(source: MutableSource, random: () => number = Math.random): void {
  const slice = sliceOf(source);
  const items = slice.copy();
  shuffleItems(items, random);
  slice.assign(items);
}
