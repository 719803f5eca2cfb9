// A binary heap with its smallest element first. Each sift makes all its comparisons before its
// first write, so a comparator that throws leaves the heap as it was.
import type { Comparator } from '../support/compare.js';

export interface Slots<T> {
  get(index: number): T;
  set(index: number, value: T): void;
}

export const parentOf = (index: number): number => (index - 1) >> 1;

/** Puts `value` at `hole` or above it, and tells whether it rose. */
export function siftUp<T>(heap: Slots<T>, hole: number, value: T, compare: Comparator<T>): boolean {
  let target = hole;
  while (target > 0 && compare(value, heap.get(parentOf(target))) < 0) target = parentOf(target);
  for (let index = hole; index > target; index = parentOf(index))
    heap.set(index, heap.get(parentOf(index)));
  heap.set(target, value);
  return target < hole;
}

/** Puts `value` at `hole` or below it. Going down to a leaf and back up halves the comparisons. */
export function siftDown<T>(
  heap: Slots<T>,
  size: number,
  hole: number,
  value: T,
  compare: Comparator<T>,
): void {
  let target = hole;
  for (let child = 2 * hole + 1; child < size; child = 2 * target + 1) {
    // Adding the outcome spares a branch that the processor would guess wrong half the time.
    target =
      child + 1 < size ? child + +(compare(heap.get(child + 1), heap.get(child)) < 0) : child;
  }
  while (target > hole && compare(value, heap.get(target)) < 0) target = parentOf(target);
  for (let carried = value; target >= hole; target = parentOf(target)) {
    const displaced = heap.get(target);
    heap.set(target, carried);
    carried = displaced;
  }
}

export function heapify<T>(heap: Slots<T>, size: number, compare: Comparator<T>): void {
  for (let index = parentOf(size - 1); index >= 0; index--)
    siftDown(heap, size, index, heap.get(index), compare);
}

/** The first index whose element belongs above its parent, or -1. */
export function firstMisplaced<T>(heap: Slots<T>, size: number, compare: Comparator<T>): number {
  for (let index = 1; index < size; index++)
    if (compare(heap.get(index), heap.get(parentOf(index))) < 0) return index;
  return -1;
}
