import { defaultCompare, type Comparator } from '../support/compare.js';
import {
  indexIn,
  readOnce,
  sliceOf,
  type ElementOf,
  type MutableSource,
  type PositionIn,
} from './inputs.js';
import { mergeSort, type Items } from './merge-sort.js';
import { swapItems } from './modifying.js';
import type { Slice } from './slice.js';

const SORTED_OUTRIGHT = 16;

/** Ascending; ties keep their order. O(n log n) on any input. */
export function stableSort<S extends MutableSource>(
  source: S,
  compare: Comparator<ElementOf<S>> = defaultCompare,
): void {
  const slice = sliceOf<ElementOf<S>>(source);
  slice.assign(mergeSort(slice.copy(), compare));
}

/** Ascending; the order of ties is unspecified. O(n log n) on any input. */
export function sort<S extends MutableSource>(source: S, compare?: Comparator<ElementOf<S>>): void {
  stableSort(source, compare);
}

/** Quickselect. After too many poor pivots it sorts what is left, which bounds the worst case. */
function select<T>(items: Items<T>, nth: number, compare: Comparator<T>): void {
  let [from, to] = [0, items.length];
  if (nth >= to) return;
  for (let tries = 2 * Math.log2(to); to - from > SORTED_OUTRIGHT && tries > 0; tries--) {
    const pivot = mergeSort([items[from], items[(from + to) >>> 1], items[to - 1]], compare)[1];
    let [low, high] = [from, to];
    for (let index = from; index < high;) {
      if (compare(items[index], pivot) < 0) swapItems(items, low++, index++);
      else if (compare(pivot, items[index]) < 0) swapItems(items, index, --high);
      else index++;
    }
    if (nth >= low && nth < high) return;
    if (nth < low) to = low;
    else from = high;
  }
  mergeSort(items, compare, from, to);
}

/** Puts at `nth` what a sort would, with nothing larger before it or smaller after it. O(n) on average. */
export function nthElement<S extends MutableSource>(
  source: S,
  nth: PositionIn<S> | number,
  compare: Comparator<ElementOf<S>> = defaultCompare,
): void {
  const slice = sliceOf<ElementOf<S>>(source);
  const items = slice.copy();
  select(items, indexIn(slice, nth), compare);
  slice.assign(items);
}

/** Puts the smallest elements, sorted, before `middle`. O(n + k log k) on average. */
export function partialSort<S extends MutableSource>(
  source: S,
  middle: PositionIn<S> | number,
  compare: Comparator<ElementOf<S>> = defaultCompare,
): void {
  const slice = sliceOf<ElementOf<S>>(source);
  const items = slice.copy();
  const count = indexIn(slice, middle);
  select(items, count, compare);
  slice.assign(mergeSort(items, compare, 0, count));
}

/** The index of the first element that is smaller than the one before it, or -1. */
export function firstUnsorted<T>(slice: Slice<T>, compare: Comparator<T>): number {
  for (let index = 1; slice.has(index); index++) {
    const before = slice.get(index - 1);
    if (compare(slice.get(index), before) < 0) return index;
  }
  return -1;
}

/** Whether no element is smaller than the one before it. O(n). */
export function isSorted<S extends Iterable<unknown>>(
  source: S,
  compare: Comparator<ElementOf<S>> = defaultCompare,
): boolean {
  return firstUnsorted(readOnce<ElementOf<S>>(source), compare) < 0;
}

/** Steps to the next order, lexically. After the last it sorts, and returns false. Amortised O(1). */
export function nextPermutation<S extends MutableSource>(
  source: S,
  compare: Comparator<ElementOf<S>> = defaultCompare,
): boolean {
  const slice = sliceOf<ElementOf<S>>(source);
  if (slice.length < 2) return false;
  let pivot = slice.length - 2;
  while (pivot >= 0 && !(compare(slice.get(pivot), slice.get(pivot + 1)) < 0)) pivot--;
  const tail: ElementOf<S>[] = [];
  for (let index = slice.length - 1; index > pivot; index--) tail.push(slice.get(index));
  if (pivot >= 0) {
    const value = slice.get(pivot);
    const successor = Math.max(
      0,
      tail.findIndex((element) => compare(value, element) < 0),
    );
    slice.set(pivot, tail[successor]);
    tail[successor] = value;
  }
  tail.forEach((element, offset) => slice.set(pivot + 1 + offset, element));
  return pivot >= 0;
}

/** Steps to the previous order, lexically. Before the first it sorts descending, and returns false. Amortised O(1). */
export function prevPermutation<S extends MutableSource>(
  source: S,
  compare: Comparator<ElementOf<S>> = defaultCompare,
): boolean {
  return nextPermutation(source, (a, b) => compare(b, a));
}

/** The first element that is smaller than the one before it, or the end. O(n). */
export function isSortedUntil<S extends Iterable<unknown>>(
  source: S,
  compare: Comparator<ElementOf<S>> = defaultCompare,
): PositionIn<S> {
  const slice = readOnce<ElementOf<S>>(source);
  const index = firstUnsorted(slice, compare);
  return slice.iteratorAt(index < 0 ? slice.length : index);
}

/** Fills `target` from its start with the smallest of `source`, sorted, and returns their end. O(n + k log k) on average. */
export function partialSortCopy<S extends Iterable<unknown>, T extends MutableSource>(
  source: S,
  target: T,
  compare: Comparator<ElementOf<S>> = defaultCompare,
): PositionIn<T> {
  const items = readOnce<ElementOf<S>>(source).copy();
  const room = sliceOf<ElementOf<S>>(target);
  const count = Math.min(items.length, room.length);
  select(items, count, compare);
  room.assign(mergeSort(items, compare, 0, count).slice(0, count));
  return room.iteratorAt(count);
}
