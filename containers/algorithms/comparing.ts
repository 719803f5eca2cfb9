// Each takes two sources, and reads them once.
import { defaultCompare, type Comparator } from '../support/compare.js';
import { RoomyMap } from '../support/roomy-map.js';
import { sameValueZero } from '../support/same-value-zero.js';
import { readOnce, type ElementOf, type PositionIn } from './inputs.js';
import type { Slice } from './slice.js';

type Equals<A, B> = (a: ElementOf<A>, b: ElementOf<B>) => unknown;

/** How many elements of `right` match those of `left` from `start` on. */
function matching<A, B>(
  left: Slice<A>,
  right: Slice<B>,
  equals: (a: A, b: B) => unknown,
  start = 0,
): number {
  let count = 0;
  while (
    right.has(count) &&
    left.has(start + count) &&
    equals(left.get(start + count), right.get(count))
  )
    count++;
  return count;
}

/** The first positions at which the two differ, or at which one ends. O(n). */
export function mismatch<A extends Iterable<unknown>, B extends Iterable<unknown>>(
  a: A,
  b: B,
  equals: Equals<A, B> = sameValueZero,
): [PositionIn<A>, PositionIn<B>] {
  const [left, right] = [readOnce<ElementOf<A>>(a), readOnce<ElementOf<B>>(b)];
  const count = matching(left, right, equals);
  return [left.iteratorAt(count), right.iteratorAt(count)];
}

/** Where all of `pattern` first occurs in `source`, or the end. O(n × pattern). */
export function search<S extends Iterable<unknown>, P extends Iterable<unknown>>(
  source: S,
  pattern: P,
  equals: Equals<S, P> = sameValueZero,
): PositionIn<S> {
  const [text, wanted] = [readOnce<ElementOf<S>>(source), readOnce<ElementOf<P>>(pattern)];
  let start = 0;
  while (text.has(start) && wanted.has(matching(text, wanted, equals, start))) start++;
  return text.iteratorAt(start);
}

/** Whether `a` comes before `b`, as words do in a dictionary. O(n). */
export function lexicographicalCompare<A extends Iterable<unknown>>(
  a: A,
  b: Iterable<ElementOf<A>>,
  compare: Comparator<ElementOf<A>> = defaultCompare,
): boolean {
  const [left, right] = [readOnce<ElementOf<A>>(a), readOnce<ElementOf<A>>(b)];
  const count = matching(left, right, (x, y) => !(compare(x, y) < 0 || compare(y, x) < 0));
  return right.has(count) && (!left.has(count) || compare(left.get(count), right.get(count)) < 0);
}

/** Whether both have the same elements, as often, in any order. O(n); with `equals`, O(n²). */
export function isPermutation<A extends Iterable<unknown>, B extends Iterable<unknown>>(
  a: A,
  b: B,
  equals?: Equals<A, B>,
): boolean {
  const [left, right] = [readOnce<ElementOf<A>>(a), readOnce<ElementOf<B>>(b)];
  const { length } = left;
  if (length !== right.length) return false;
  if (equals) {
    const unmatched = Array.from(right.copy());
    return Array.from(left.copy()).every((element) => {
      const index = unmatched.findIndex((other) => equals(element, other));
      return index >= 0 && unmatched.splice(index, 1);
    });
  }
  const counts = new RoomyMap<unknown, number>();
  const add = (element: unknown, change: number): number => {
    const count = (counts.get(element) ?? 0) + change;
    counts.set(element, count);
    return count;
  };
  for (let index = 0; index < length; index++) add(left.get(index), 1);
  for (let index = 0; index < length; index++) if (add(right.get(index), -1) < 0) return false;
  return true;
}
