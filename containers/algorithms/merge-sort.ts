import type { Comparator } from '../support/compare.js';

/** An array or a typed array. */
export interface Items<T> {
  readonly length: number;
  [index: number]: T;
  slice(start?: number, end?: number): Items<T>;
}

const RUN = 8;

/**
 * A stable sort of `[from, to)`, in O(n log n) whatever the comparator says. Like every algorithm
 * here but the binary searches, it asks only whether an answer is negative. If the comparator
 * throws, `items` is left jumbled, so callers sort a copy.
 */
export function mergeSort<T, A extends Items<T>>(
  items: A & Items<T>,
  compare: Comparator<T>,
  from = 0,
  to = items.length,
): A {
  sortRange(
    items,
    items.slice(from, to - from > RUN ? from + ((to - from) >>> 1) : from),
    compare,
    from,
    to,
  );
  return items;
}

function sortRange<T>(
  items: Items<T>,
  spare: Items<T>,
  compare: Comparator<T>,
  from: number,
  to: number,
): void {
  if (to - from <= RUN) return insertionSort(items, compare, from, to);
  const middle = (from + to) >>> 1;
  sortRange(items, spare, compare, from, middle);
  sortRange(items, spare, compare, middle, to);
  if (!(compare(items[middle], items[middle - 1]) < 0)) return;

  const count = middle - from;
  for (let index = 0; index < count; index++) spare[index] = items[from + index];
  let left = 0;
  let right = middle;
  let out = from;
  while (left < count && right < to) {
    items[out++] = compare(items[right], spare[left]) < 0 ? items[right++] : spare[left++];
  }
  while (left < count) items[out++] = spare[left++];
}

function insertionSort<T>(items: Items<T>, compare: Comparator<T>, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const value = items[next];
    let at = next;
    for (; at > from && compare(value, items[at - 1]) < 0; at--) items[at] = items[at - 1];
    items[at] = value;
  }
}
