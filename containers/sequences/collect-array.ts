import { requireSizeWithin } from '../support/limits.js';

/** A private copy of `items`. An endless iterable ends in a `RangeError`, not in a full heap. */
export function collectArray<T>(items: Iterable<T>, maxSize: number): T[] {
  if (Array.isArray(items)) {
    requireSizeWithin(items.length, maxSize);
    return [...items];
  }
  const collected: T[] = [];
  for (const item of items) {
    requireSizeWithin(collected.length + 1, maxSize);
    collected.push(item);
  }
  return collected;
}
