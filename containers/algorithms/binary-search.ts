// Each needs its source only partitioned by the value, and calls `compare(element, value)`.
import { defaultCompare, isTie, type Comparator } from '../support/compare.js';
import { sliceOf, type ElementOf, type PositionIn, type Source } from './inputs.js';
import type { Slice } from './slice.js';

type Order<S, V> = Comparator<ElementOf<S>, V>;

function boundary<V>(
  slice: Slice<never>,
  value: V,
  isUpper: boolean,
  compare: Comparator<never, V> = defaultCompare,
): number {
  let low = 0;
  for (let count = slice.length; count > 0; count >>= 1) {
    const order = compare(slice.get(low + (count >> 1)), value);
    // Adding the outcome spares a branch that the processor would guess wrong half the time.
    low += (0 - (isUpper ? +!(order > 0) : +(order < 0))) & (count - (count >> 1));
  }
  return low;
}

/** The first element that is not before `value`. O(log n) comparisons. */
export function lowerBound<S extends Source>(source: S, value: ElementOf<S>): PositionIn<S>;
export function lowerBound<S extends Source, V>(
  source: S,
  value: V,
  compare: Order<S, V>,
): PositionIn<S>;
export function lowerBound<V>(source: Source, value: V, compare?: Comparator<never, V>): unknown {
  const slice = sliceOf<never>(source);
  return slice.iteratorAt(boundary(slice, value, false, compare));
}

/** The first element that is after `value`; `compare` must answer 0 for a tie. O(log n) comparisons. */
export function upperBound<S extends Source>(source: S, value: ElementOf<S>): PositionIn<S>;
export function upperBound<S extends Source, V>(
  source: S,
  value: V,
  compare: Order<S, V>,
): PositionIn<S>;
export function upperBound<V>(source: Source, value: V, compare?: Comparator<never, V>): unknown {
  const slice = sliceOf<never>(source);
  return slice.iteratorAt(boundary(slice, value, true, compare));
}

/** `[lowerBound, upperBound]`. O(log n) comparisons. */
export function equalRange<S extends Source>(
  source: S,
  value: ElementOf<S>,
): [PositionIn<S>, PositionIn<S>];
export function equalRange<S extends Source, V>(
  source: S,
  value: V,
  compare: Order<S, V>,
): [PositionIn<S>, PositionIn<S>];
export function equalRange<V>(source: Source, value: V, compare?: Comparator<never, V>): unknown[] {
  const slice = sliceOf<never>(source);
  return [false, true].map((isUpper) => slice.iteratorAt(boundary(slice, value, isUpper, compare)));
}

/** Whether an element ties with `value`, for which `compare` must answer 0. O(log n) comparisons. */
export function binarySearch<S extends Source>(source: S, value: ElementOf<S>): boolean;
export function binarySearch<S extends Source, V>(
  source: S,
  value: V,
  compare: Order<S, V>,
): boolean;
export function binarySearch<V>(
  source: Source,
  value: V,
  compare: Comparator<never, V> = defaultCompare,
): boolean {
  const slice = sliceOf<never>(source);
  const index = boundary(slice, value, false, compare);
  return slice.has(index) && isTie(compare, slice.get(index), value);
}

/** The first element that `predicate` does not pick; all that it picks must come first. O(log n) calls. */
export function partitionPoint<S extends Source>(
  source: S,
  predicate: (element: ElementOf<S>) => unknown,
): PositionIn<S> {
  const slice = sliceOf<never>(source);
  return slice.iteratorAt(
    boundary(slice, undefined, false, (element) => (predicate(element) ? -1 : 1)),
  );
}
