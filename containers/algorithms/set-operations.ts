// Each takes two sorted sources, in which equal elements count as often as they occur. O(n + m).
import { defaultCompare, type Comparator } from '../support/compare.js';
import { MAX_ARRAY_LENGTH, requireSizeWithin } from '../support/limits.js';
import {
  indexIn,
  readOnce,
  sliceOf,
  type ElementOf,
  type MutableSource,
  type PositionIn,
} from './inputs.js';
import { writeTo, type Output, type OutputEnd } from './outputs.js';

const ONLY_IN_A = 1;
const ONLY_IN_B = 2;
const IN_BOTH = 4;
/** Ties are not paired off: those of `a` come first, then those of `b`. */
const UNPAIRED = 8;

type Second<A> = Iterable<ElementOf<A>>;
type Order<A> = Comparator<ElementOf<A>>;

function combine<T>(
  a: unknown,
  b: unknown,
  wanted: number,
  compare: Comparator<T> = defaultCompare,
): T[] {
  const [left, right] = [readOnce<T>(a), readOnce<T>(b)];
  const results: T[] = [];
  const take = (kind: number, element: T): void => {
    if (wanted & kind) requireSizeWithin(results.push(element), MAX_ARRAY_LENGTH);
  };
  let [i, j] = [0, 0];
  while (left.has(i) && right.has(j)) {
    const [x, y] = [left.get(i), right.get(j)];
    const kind =
      compare(y, x) < 0 ? ONLY_IN_B : wanted & UNPAIRED || compare(x, y) < 0 ? ONLY_IN_A : IN_BOTH;
    take(kind, kind === ONLY_IN_B ? y : x);
    if (kind !== ONLY_IN_B) i++;
    if (kind !== ONLY_IN_A) j++;
  }
  if (wanted & ONLY_IN_A) while (left.has(i)) take(ONLY_IN_A, left.get(i++));
  if (wanted & ONLY_IN_B) while (right.has(j)) take(ONLY_IN_B, right.get(j++));
  return results;
}

/** Writes all elements of both, sorted. Of ties, those of `a` come first. O(n + m). */
export function merge<A extends Iterable<unknown>, O extends Output<ElementOf<A>>>(
  a: A,
  b: Second<A>,
  output: O,
  compare?: Order<A>,
): OutputEnd<O> {
  return writeTo(output, combine(a, b, ONLY_IN_A | ONLY_IN_B | UNPAIRED, compare));
}

/** Writes what is in either of two sorted sources. O(n + m). */
export function setUnion<A extends Iterable<unknown>, O extends Output<ElementOf<A>>>(
  a: A,
  b: Second<A>,
  output: O,
  compare?: Order<A>,
): OutputEnd<O> {
  return writeTo(output, combine(a, b, ONLY_IN_A | ONLY_IN_B | IN_BOTH, compare));
}

/** Writes what is in both of two sorted sources. O(n + m). */
export function setIntersection<A extends Iterable<unknown>, O extends Output<ElementOf<A>>>(
  a: A,
  b: Second<A>,
  output: O,
  compare?: Order<A>,
): OutputEnd<O> {
  return writeTo(output, combine(a, b, IN_BOTH, compare));
}

/** Writes what is in `a` and not in `b`; both must be sorted. O(n + m). */
export function setDifference<A extends Iterable<unknown>, O extends Output<ElementOf<A>>>(
  a: A,
  b: Second<A>,
  output: O,
  compare?: Order<A>,
): OutputEnd<O> {
  return writeTo(output, combine(a, b, ONLY_IN_A, compare));
}

/** Writes what is in just one of two sorted sources. O(n + m). */
export function setSymmetricDifference<A extends Iterable<unknown>, O extends Output<ElementOf<A>>>(
  a: A,
  b: Second<A>,
  output: O,
  compare?: Order<A>,
): OutputEnd<O> {
  return writeTo(output, combine(a, b, ONLY_IN_A | ONLY_IN_B, compare));
}

/** Whether all of `b` is in `a`; both must be sorted. O(n + m). */
export function includes<A extends Iterable<unknown>>(
  a: A,
  b: Second<A>,
  compare?: Order<A>,
): boolean {
  return combine(a, b, ONLY_IN_B, compare).length === 0;
}

/** Merges the sorted parts before and from `middle`. Stable. O(n). */
export function inplaceMerge<S extends MutableSource>(
  source: S,
  middle: PositionIn<S> | number,
  compare?: Order<S>,
): void {
  const slice = sliceOf<ElementOf<S>>(source);
  const [items, at] = [slice.copy(), indexIn(slice, middle)];
  slice.assign(
    combine(items.slice(0, at), items.slice(at), ONLY_IN_A | ONLY_IN_B | UNPAIRED, compare),
  );
}
