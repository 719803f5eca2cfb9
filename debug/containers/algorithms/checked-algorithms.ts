// Each validates its arguments once, and then runs the release algorithm on what it has validated.
import * as algorithms from '../../../containers/algorithms/index.js';
import { mergeSort } from '../../../containers/algorithms/merge-sort.js';
import { shuffleItems } from '../../../containers/algorithms/modifying.js';
import type { Slice } from '../../../containers/algorithms/slice.js';
import { seededRandom } from '../../../containers/support/random.js';
import type { OrderAudit } from '../../ordering/order-audit.js';
import { settings } from '../../reports/settings.js';
import { emptyRange } from '../wording/iterator-problems.js';
import { Audit } from './audit.js';
import { CheckedOutput, requireStorable } from './checked-output.js';
import {
  requireHeap,
  requireOrder,
  requireOrderOnBudget,
  requirePartitioned,
  requireSorted,
} from './preconditions.js';
import { isOnlyIterable } from '../../../containers/algorithms/inputs.js';
import type { ArrayOrigin } from '../../../containers/algorithms/array-origin.js';
import type { IndexIterator } from '../../../containers/sequences/index-iterator.js';
import { CheckedArray } from './checked-array.js';

type Name = keyof typeof algorithms;
type Algorithm = (a?: unknown, b?: unknown, c?: unknown, d?: unknown) => unknown;
type Body = (
  audit: Audit,
  run: Algorithm,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
) => unknown;

function checked(name: Name, body: Body): Algorithm {
  const run = algorithms[name] as Algorithm;
  const entry: Algorithm = (a, b, c, d) => {
    const audit = new Audit(call);
    try {
      return body(audit, run, a, b, c, d);
    } finally {
      audit.end();
    }
  };
  const call = { name, entry };
  return Object.defineProperty(entry, 'name', { value: name });
}

const withValue: Body = (audit, run, source, value) => run(audit.onePass(source), value);
const withPredicate: Body = (audit, run, source, predicate) =>
  run(audit.onePass(source), audit.callback(predicate));

/** A search reads a generator no further than it must, so this one is not copied first. */
const finding: Body = (audit, run, source, wanted) => {
  if (!isOnlyIterable(source)) return run(audit.input(source), wanted);
  const { $store, index } = run(source, wanted) as IndexIterator<unknown>;
  return CheckedArray.of(($store as ArrayOrigin<unknown>).array).$iteratorAt(index);
};
const movingBy: Body = (audit, run, source, predicate) =>
  run(audit.mutable(source), audit.callback(predicate));
const optional = (audit: Audit, callback: unknown): unknown =>
  callback === undefined ? callback : audit.callback(callback);

function ordered(audit: Audit, slice: Slice<unknown>, compare: unknown): OrderAudit['compare'] {
  const order = audit.order(compare, slice);
  requireOrder(audit, slice, order);
  return order.compare;
}

const readingInOrder: Body = (audit, run, source, compare) => {
  const slice = audit.onePass(source);
  return run(slice, ordered(audit, slice, compare));
};

const selecting: Body = (audit, run, source, position, compare) => {
  const slice = audit.mutable(source);
  const index = audit.position(slice, position);
  const comparator = ordered(audit, slice, compare);
  if (audit.isPedantic) run(scrambled(slice), index, comparator);
  else run(slice, index, comparator);
};

/** A slice whose copy comes shuffled, so that no program can rely on the order of ties. */
function scrambled(slice: Slice<unknown>): Slice<unknown> {
  const items = slice.copy();
  shuffleItems(items, seededRandom(settings().seed));
  return Object.assign(slice, { copy: () => items });
}

/** Only sorted values show whether the comparator is sound, so they are checked before they are stored. */
function sortChecked(slice: Slice<unknown>, order: OrderAudit): void {
  const items = slice.copy();
  order.requireAllOrderable(items);
  mergeSort(items, order.compare);
  if (!order.isDefault) order.requireConsistent(items);
  slice.assign(items);
}

const searching =
  (ties: Parameters<typeof requirePartitioned>[4]): Body =>
  (audit, run, source, value, compare) => {
    const slice = audit.input(source);
    const order = audit.order(compare, slice);
    requirePartitioned(audit, slice, value, order, ties);
    return run(slice, value, order.compare);
  };

const RANGES = ['the first range', 'the second range'] as const;

function sortedPair(
  audit: Audit,
  a: unknown,
  b: unknown,
  compare: unknown,
): [Slice<unknown>[], OrderAudit] {
  const slices = [audit.onePass(a, RANGES[0]), audit.onePass(b, RANGES[1])];
  audit.turnTo(undefined);
  const order = audit.order(compare, slices[0]);
  slices.forEach((slice, n) => {
    audit.turnTo(slice.origin, RANGES[n]);
    requireSorted(audit, slice, order);
  });
  audit.turnTo(undefined);
  if (slices.every((slice) => slice.has(0))) {
    const [x, y] = slices.map((slice) => slice.get(0));
    if (order.requireOrderable(x, y)) order.requireAntisymmetric(x, y, audit.isPedantic);
  }
  return [slices, order];
}

const combining: Body = (audit, run, a, b, output, compare) => {
  const [slices, order] = sortedPair(audit, a, b, compare);
  return run(slices[0], slices[1], new CheckedOutput(audit, output, slices, 'none'), order.compare);
};

const changingHeap =
  (outside: number): Body =>
  (audit, run, source, compare) => {
    const slice = audit.mutable(source);
    const order = audit.order(compare, slice);
    if (slice.length === 0) audit.report(emptyRange(audit.operationName));
    requireOrderOnBudget(audit, slice, order);
    requireHeap(audit, slice, slice.length - outside, order);
    run(slice, order.compare);
  };

export { backInserter } from './checked-output.js';

export const find = checked('find', finding);
export const count = checked('count', withValue);
export const findIf = checked('findIf', (audit, run, source, predicate) =>
  finding(audit, run, source, audit.callback(predicate), undefined, undefined),
);
export const countIf = checked('countIf', withPredicate);
export const equal = checked('equal', (audit, run, a, b, equals) => {
  const slices = [audit.onePass(a, RANGES[0]), audit.onePass(b, RANGES[1])];
  audit.turnTo(undefined);
  return run(slices[0], slices[1], optional(audit, equals));
});
export const minElement = checked('minElement', readingInOrder);
export const maxElement = checked('maxElement', readingInOrder);
export const isSorted = checked('isSorted', readingInOrder);
export const isHeap = checked('isHeap', (audit, run, source, compare) => {
  const slice = audit.input(source);
  return run(slice, ordered(audit, slice, compare));
});

export const copy = checked('copy', (audit, run, source, output) => {
  const slice = audit.onePass(source);
  // Counting finds a range that runs backwards, while reports are still about the source.
  void slice.length;
  return run(slice, new CheckedOutput(audit, output, [slice], 'before'));
});
export const transform = checked('transform', (audit, run, source, output, convert) => {
  const slice = audit.onePass(source);
  return run(slice, new CheckedOutput(audit, output, [slice], 'at-start'), audit.callback(convert));
});
export const fill = checked('fill', (audit, run, source, value) => {
  const slice = audit.mutable(source);
  requireStorable(audit, slice.origin, { has: (index) => index === 0, get: () => value });
  // Counting finds a range that runs backwards before the first write does.
  if (slice.length > 0) run(slice, value);
});
export const reverse = checked('reverse', (audit, run, source) => run(audit.mutable(source)));
export const rotate = checked('rotate', (audit, run, source, middle) => {
  const slice = audit.mutable(source);
  return run(slice, audit.position(slice, middle));
});
export const removeIf = checked('removeIf', movingBy);
export const partition = checked('partition', movingBy);
export const unique = checked('unique', (audit, run, source, equals) =>
  run(audit.mutable(source), optional(audit, equals)),
);
export const shuffle = checked('shuffle', (audit, run, source, random) => {
  const draw = optional(audit, random) as (() => number) | undefined;
  const checkedDraw = (): number => {
    const number = draw!();
    if (!(number >= 0 && number < 1))
      audit.reject('a random number', number, 'a function that gives numbers in [0, 1)');
    return number;
  };
  run(audit.mutable(source), draw && checkedDraw);
});

export const stableSort = checked('stableSort', (audit, _, source, compare) => {
  const slice = audit.mutable(source);
  sortChecked(slice, audit.order(compare, slice));
});
export const sort = checked('sort', (audit, _, source, compare) => {
  const slice = audit.mutable(source);
  sortChecked(audit.isPedantic ? scrambled(slice) : slice, audit.order(compare, slice));
});
export const partialSort = checked('partialSort', selecting);
export const nthElement = checked('nthElement', selecting);
export const nextPermutation = checked('nextPermutation', (audit, run, source, compare) => {
  const slice = audit.mutable(source);
  const order = audit.order(compare, slice);
  requireOrderOnBudget(audit, slice, order);
  return run(slice, order.compare);
});

export const lowerBound = checked('lowerBound', searching('with-later'));
export const upperBound = checked('upperBound', searching('with-earlier'));
export const equalRange = checked('equalRange', searching('apart'));
export const binarySearch = checked('binarySearch', searching('apart'));

export const merge = checked('merge', combining);
export const setUnion = checked('setUnion', combining);
export const setIntersection = checked('setIntersection', combining);
export const setDifference = checked('setDifference', combining);
export const setSymmetricDifference = checked('setSymmetricDifference', combining);
export const includes = checked('includes', (audit, run, a, b, compare) => {
  const [slices, order] = sortedPair(audit, a, b, compare);
  return run(slices[0], slices[1], order.compare);
});

export const makeHeap = checked('makeHeap', (audit, run, source, compare) => {
  const slice = audit.mutable(source);
  run(slice, ordered(audit, slice, compare));
});
export const pushHeap = checked('pushHeap', changingHeap(1));
export const popHeap = checked('popHeap', changingHeap(0));
export const sortHeap = checked('sortHeap', (audit, _, source, compare) => {
  const slice = audit.mutable(source);
  const order = audit.order(compare, slice);
  requireOrder(audit, slice, order);
  requireHeap(audit, slice, slice.length, order, true);
  sortChecked(slice, order);
});
