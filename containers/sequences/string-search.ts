import type { StringStore } from './string-store.js';
import { fromEitherEnd } from './with-array-members.js';

// The searches decode doubling windows and let the engine search those, so the cost follows the
// distance to the match and not the length of the string.
const FIRST_WINDOW = 16;

function clamp(position: number, limit: number): number {
  return Math.max(0, Math.min(Math.trunc(position) || 0, limit));
}

export function indexOf(store: StringStore, search: string, from = 0): number {
  let start = clamp(from, store.size);
  for (let width = FIRST_WINDOW + search.length; start <= store.size; width *= 2) {
    const found = store.substring(start, start + width + search.length).indexOf(search);
    if (found >= 0) return start + found;
    start += width;
  }
  return -1;
}

export function lastIndexOf(store: StringStore, search: string, from = Infinity): number {
  let latest = clamp(Number.isNaN(from) ? Infinity : from, store.size);
  for (let width = FIRST_WINDOW + search.length; latest >= 0; width *= 2) {
    const start = Math.max(0, latest - width);
    const found = store.substring(start, latest + search.length).lastIndexOf(search);
    if (found >= 0) return start + found;
    latest = start - 1;
  }
  return -1;
}

export function startsWith(store: StringStore, search: string, from = 0): boolean {
  const start = clamp(from, store.size);
  return store.substring(start, start + search.length) === search;
}

export function endsWith(store: StringStore, search: string, end = store.size): boolean {
  const stop = clamp(end, store.size);
  return store.substring(stop - search.length, stop) === search;
}

export function compare(store: StringStore, other: string): number {
  const own = store.substring(0, other.length + 1);
  return own < other ? -1 : own > other ? 1 : 0;
}

/** The `[from, to)` that `slice` takes. */
export function boundsOf(store: StringStore, start?: number, end = Infinity): number[] {
  const [from, to] = [start, end].map((index) => Math.max(0, fromEitherEnd(index, store.size)));
  return from < to ? [from, to] : [0, 0];
}

export function slice(store: StringStore, start?: number, end?: number): string {
  return store.substring(...boundsOf(store, start, end));
}
