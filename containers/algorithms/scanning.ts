import { defaultCompare, type Comparator } from '../support/compare.js';
import { sameValueZero } from '../support/same-value-zero.js';
import { sliceOf, type ElementOf, type PositionIn, type Source } from './inputs.js';

/** The first element that `predicate` picks, or the end. O(n). */
export function findIf<S extends Source>(
  source: S,
  predicate: (element: ElementOf<S>) => unknown,
): PositionIn<S> {
  const slice = sliceOf<ElementOf<S>>(source);
  let index = 0;
  while (slice.has(index) && !predicate(slice.get(index))) index++;
  return slice.iteratorAt(index);
}

/** The first element that equals `value` as `includes` sees it, or the end. O(n). */
export function find<S extends Source>(source: S, value: ElementOf<S>): PositionIn<S> {
  return findIf(source, (element) => sameValueZero(element, value));
}

/** How many elements `predicate` picks. O(n). */
export function countIf<S extends Source>(
  source: S,
  predicate: (element: ElementOf<S>) => unknown,
): number {
  const slice = sliceOf<ElementOf<S>>(source);
  let matches = 0;
  for (let index = 0; slice.has(index); index++) if (predicate(slice.get(index))) matches++;
  return matches;
}

/** How many elements equal `value`. O(n). */
export function count<S extends Source>(source: S, value: ElementOf<S>): number {
  return countIf(source, (element) => sameValueZero(element, value));
}

/** Whether both have the same length and equal elements. O(n). */
export function equal<A extends Source, B extends Source>(
  a: A,
  b: B,
  equals: (a: ElementOf<A>, b: ElementOf<B>) => unknown = sameValueZero,
): boolean {
  const [left, right] = [sliceOf<ElementOf<A>>(a), sliceOf<ElementOf<B>>(b)];
  let index = 0;
  for (; left.has(index) && right.has(index); index++)
    if (!equals(left.get(index), right.get(index))) return false;
  return left.has(index) === right.has(index);
}

/** The first smallest element, or the end if there is none. O(n). */
export function minElement<S extends Source>(
  source: S,
  compare: Comparator<ElementOf<S>> = defaultCompare,
): PositionIn<S> {
  const slice = sliceOf<ElementOf<S>>(source);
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
export function maxElement<S extends Source>(
  source: S,
  compare: Comparator<ElementOf<S>> = defaultCompare,
): PositionIn<S> {
  return minElement(source, (a, b) => compare(b, a));
}
