import { defaultCompare, type Comparator } from '../support/compare.js';
import { sameValueZero } from '../support/same-value-zero.js';
import { isOnlyIterable, readOnce, sliceOf, type ElementOf, type PositionIn } from './inputs.js';
import { MAX_ARRAY_LENGTH, requireSizeWithin } from '../support/limits.js';

/** Reads no further than it must. The position is one in a copy of what was read. */
function findInLoop<T, I>(items: Iterable<T>, predicate: (element: T) => unknown): I {
  const read: T[] = [];
  for (const item of items) {
    requireSizeWithin(read.push(item), MAX_ARRAY_LENGTH);
    if (predicate(item)) return sliceOf(read).iteratorAt(read.length - 1);
  }
  return sliceOf(read).iteratorAt(read.length);
}

/** The first element that `predicate` picks, or the end. O(n). */
export function findIf<S extends Iterable<unknown>>(
  source: S,
  predicate: (element: ElementOf<S>) => unknown,
): PositionIn<S> {
  if (isOnlyIterable(source)) return findInLoop(source as Iterable<ElementOf<S>>, predicate);
  const slice = sliceOf<ElementOf<S>>(source);
  let index = 0;
  while (slice.has(index) && !predicate(slice.get(index))) index++;
  return slice.iteratorAt(index);
}

/** The first element that equals `value` as `includes` sees it, or the end. O(n). */
export function find<S extends Iterable<unknown>>(source: S, value: ElementOf<S>): PositionIn<S> {
  return findIf(source, (element) => sameValueZero(element, value));
}

/** How many elements `predicate` picks. O(n). */
export function countIf<S extends Iterable<unknown>>(
  source: S,
  predicate: (element: ElementOf<S>) => unknown,
): number {
  const slice = readOnce<ElementOf<S>>(source);
  let matches = 0;
  for (let index = 0; slice.has(index); index++) if (predicate(slice.get(index))) matches++;
  return matches;
}

/** How many elements equal `value`. O(n). */
export function count<S extends Iterable<unknown>>(source: S, value: ElementOf<S>): number {
  return countIf(source, (element) => sameValueZero(element, value));
}

/** Whether both have the same length and equal elements. O(n). */
export function equal<A extends Iterable<unknown>, B extends Iterable<unknown>>(
  a: A,
  b: B,
  equals: (a: ElementOf<A>, b: ElementOf<B>) => unknown = sameValueZero,
): boolean {
  const [left, right] = [readOnce<ElementOf<A>>(a), readOnce<ElementOf<B>>(b)];
  let index = 0;
  for (; left.has(index) && right.has(index); index++)
    if (!equals(left.get(index), right.get(index))) return false;
  return left.has(index) === right.has(index);
}

/** The first smallest element, or the end if there is none. O(n). */
export function minElement<S extends Iterable<unknown>>(
  source: S,
  compare: Comparator<ElementOf<S>> = defaultCompare,
): PositionIn<S> {
  const slice = readOnce<ElementOf<S>>(source);
  let bestIndex = 0;
  let best!: ElementOf<S>;
  for (let index = 0; slice.has(index); index++) {
    const element = slice.get(index);
    if (index > 0 && !(compare(element, best) < 0)) continue;
    best = element;
    bestIndex = index;
  }
  return slice.iteratorAt(bestIndex);
}

/** The first largest element, or the end if there is none. O(n). */
export function maxElement<S extends Iterable<unknown>>(
  source: S,
  compare: Comparator<ElementOf<S>> = defaultCompare,
): PositionIn<S> {
  return minElement(source, (a, b) => compare(b, a));
}

/** The first smallest element and the last largest; both are the end if there is none. O(n). */
export function minMaxElement<S extends Iterable<unknown>>(
  source: S,
  compare: Comparator<ElementOf<S>> = defaultCompare,
): [PositionIn<S>, PositionIn<S>] {
  const slice = readOnce<ElementOf<S>>(source);
  let [lowAt, highAt] = [0, 0];
  let low!: ElementOf<S>, high!: ElementOf<S>;
  for (let index = 0; slice.has(index); index++) {
    const element = slice.get(index);
    if (index === 0 || compare(element, low) < 0) [low, lowAt] = [element, index];
    if (index === 0 || !(compare(element, high) < 0)) [high, highAt] = [element, index];
  }
  return [slice.iteratorAt(lowAt), slice.iteratorAt(highAt)];
}

/** The first element that equals the one after it, or the end. O(n). */
export function adjacentFind<S extends Iterable<unknown>>(
  source: S,
  equals: (a: ElementOf<S>, b: ElementOf<S>) => unknown = sameValueZero,
): PositionIn<S> {
  const slice = readOnce<ElementOf<S>>(source);
  let index = 0;
  for (; slice.has(index); index++) {
    const element = slice.get(index);
    if (slice.has(index + 1) && equals(element, slice.get(index + 1))) break;
  }
  return slice.iteratorAt(index);
}

/** Whether all that `predicate` picks comes before all that it does not. O(n). */
export function isPartitioned<S extends Iterable<unknown>>(
  source: S,
  predicate: (element: ElementOf<S>) => unknown,
): boolean {
  const slice = readOnce<ElementOf<S>>(source);
  let index = 0;
  while (slice.has(index) && predicate(slice.get(index))) index++;
  for (index++; slice.has(index); index++) if (predicate(slice.get(index))) return false;
  return true;
}
