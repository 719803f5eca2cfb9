// As in C++, these keep the largest element first.
import { defaultCompare, type Comparator } from '../support/compare.js';
import { ArrayOrigin } from './array-origin.js';
import { sliceOf, type ElementOf, type MutableSource, type Source } from './inputs.js';
import { firstMisplaced, heapify, siftDown, siftUp } from './sifting.js';
import { stableSort } from './sorting.js';

export function flipped<T>(compare: Comparator<T> = defaultCompare): Comparator<T> {
  return (a, b) => compare(b, a);
}

/** Makes a heap, with the largest element first. O(n). */
export function makeHeap<S extends MutableSource>(
  source: S,
  compare?: Comparator<ElementOf<S>>,
): void {
  const slice = sliceOf<ElementOf<S>>(source);
  const items = slice.copy();
  heapify(new ArrayOrigin(items), items.length, flipped(compare));
  slice.assign(items);
}

/** Takes the last element into the heap before it. O(log n); in a `List`, O(n) steps. */
export function pushHeap<S extends MutableSource>(
  source: S,
  compare?: Comparator<ElementOf<S>>,
): void {
  const slice = sliceOf<ElementOf<S>>(source);
  const last = slice.length - 1;
  if (last > 0) siftUp(slice, last, slice.get(last), flipped(compare));
}

/** Moves the largest element to the end, and makes the rest a heap. O(log n); in a `List`, O(n) steps. */
export function popHeap<S extends MutableSource>(
  source: S,
  compare?: Comparator<ElementOf<S>>,
): void {
  const slice = sliceOf<ElementOf<S>>(source);
  const last = slice.length - 1;
  if (last <= 0) return;
  const largest = slice.get(0);
  siftDown(slice, last, 0, slice.get(last), flipped(compare));
  slice.set(last, largest);
}

/** Sorts a heap, ascending. O(n log n). */
export function sortHeap<S extends MutableSource>(
  source: S,
  compare?: Comparator<ElementOf<S>>,
): void {
  stableSort(source, compare);
}

/** Whether no element is larger than its parent. O(n). */
export function isHeap<S extends Source>(source: S, compare?: Comparator<ElementOf<S>>): boolean {
  const items = sliceOf<ElementOf<S>>(source).copy();
  return firstMisplaced(new ArrayOrigin(items), items.length, flipped(compare)) < 0;
}
