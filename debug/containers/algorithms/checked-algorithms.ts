import * as release from '../../../containers/algorithms/index.js';
// Each validates its arguments once, and then runs the release algorithm on what it has validated.
import { mergeSort } from '../../../containers/algorithms/merge-sort.js';
import { shuffleItems } from '../../../containers/algorithms/modifying.js';
import type { Slice } from '../../../containers/algorithms/slice.js';
import { seededRandom } from '../../../containers/support/random.js';
import type { OrderAudit } from '../../ordering/order-audit.js';
import { settings } from '../../reports/settings.js';
import { emptyRange } from '../wording/iterator-problems.js';
import type { Audit } from './audit.js';
import { checked, checkedRandom, optional, type Body } from './checked.js';
import { CheckedOutput, requireRoom } from './checked-output.js';
import {
  requireHeap,
  requireOrder,
  requireOrderOnBudget,
  requirePartitioned,
  requirePartitionedBy,
  requireSorted,
} from './preconditions.js';
import { isOnlyIterable, sliceOf } from '../../../containers/algorithms/inputs.js';
import type { ArrayOrigin } from '../../../containers/algorithms/array-origin.js';
import type { IndexIterator } from '../../../containers/sequences/index-iterator.js';
import { CheckedArray } from './checked-array.js';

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

const matching: Body = (audit, run, a, b, equals) => {
  const slices = [audit.onePass(a, RANGES[0]), audit.onePass(b, RANGES[1])];
  audit.turnTo(undefined);
  return run(slices[0], slices[1], optional(audit, equals));
};

const permuting: Body = (audit, run, source, compare) => {
  const slice = audit.mutable(source);
  const order = audit.order(compare, slice);
  requireOrderOnBudget(audit, slice, order);
  return run(slice, order.compare);
};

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
export { frontInserter, inserter } from './checked-inserters.js';
export * from './checked-writing.js';

export const find = checked('find', release.find, finding);
export const count = checked('count', release.count, withValue);
export const findIf = checked('findIf', release.findIf, (audit, run, source, predicate) =>
  finding(audit, run, source, audit.callback(predicate), undefined, undefined),
);
export const countIf = checked('countIf', release.countIf, withPredicate);
export const equal = checked('equal', release.equal, matching);
export const mismatch = checked('mismatch', release.mismatch, matching);
export const search = checked('search', release.search, matching);
export const isPermutation = checked('isPermutation', release.isPermutation, matching);
export const lexicographicalCompare = checked(
  'lexicographicalCompare',
  release.lexicographicalCompare,
  (audit, run, a, b, compare) => {
    const slices = [audit.onePass(a, RANGES[0]), audit.onePass(b, RANGES[1])];
    audit.turnTo(undefined);
    const order = audit.order(compare, slices[0]);
    for (const slice of slices) requireOrder(audit, slice, order);
    if (slices.every((slice) => slice.has(0)))
      order.requireOrderable(slices[1].get(0), slices[0].get(0));
    return run(slices[0], slices[1], order.compare);
  },
);
export const adjacentFind = checked(
  'adjacentFind',
  release.adjacentFind,
  (audit, run, source, equals) => run(audit.onePass(source), optional(audit, equals)),
);
export const isPartitioned = checked('isPartitioned', release.isPartitioned, withPredicate);
export const minMaxElement = checked('minMaxElement', release.minMaxElement, readingInOrder);
export const isSortedUntil = checked('isSortedUntil', release.isSortedUntil, readingInOrder);
export const minElement = checked('minElement', release.minElement, readingInOrder);
export const maxElement = checked('maxElement', release.maxElement, readingInOrder);
export const isSorted = checked('isSorted', release.isSorted, readingInOrder);
export const isHeap = checked('isHeap', release.isHeap, (audit, run, source, compare) => {
  const slice = audit.input(source);
  return run(slice, ordered(audit, slice, compare));
});

export const reverse = checked('reverse', release.reverse, (audit, run, source) =>
  run(audit.mutable(source)),
);
export const rotate = checked('rotate', release.rotate, (audit, run, source, middle) => {
  const slice = audit.mutable(source);
  return run(slice, audit.position(slice, middle));
});
export const removeIf = checked('removeIf', release.removeIf, movingBy);
export const partition = checked('partition', release.partition, movingBy);
export const unique = checked('unique', release.unique, (audit, run, source, equals) =>
  run(audit.mutable(source), optional(audit, equals)),
);
export const shuffle = checked('shuffle', release.shuffle, (audit, run, source, random) =>
  run(audit.mutable(source), checkedRandom(audit, random)),
);

export const stableSort = checked('stableSort', release.stableSort, (audit, _, source, compare) => {
  const slice = audit.mutable(source);
  sortChecked(slice, audit.order(compare, slice));
});
export const sort = checked('sort', release.sort, (audit, _, source, compare) => {
  const slice = audit.mutable(source);
  sortChecked(audit.isPedantic ? scrambled(slice) : slice, audit.order(compare, slice));
});
export const partialSort = checked('partialSort', release.partialSort, selecting);
export const nthElement = checked('nthElement', release.nthElement, selecting);
export const nextPermutation = checked('nextPermutation', release.nextPermutation, permuting);
export const prevPermutation = checked('prevPermutation', release.prevPermutation, permuting);
export const partialSortCopy = checked(
  'partialSortCopy',
  release.partialSortCopy,
  (audit, run, source, target, compare) => {
    const slice = audit.onePass(source);
    const comparator = ordered(audit, slice, compare);
    const room = audit.mutable(target);
    const written = {
      length: Math.min(slice.length, room.length),
      has: slice.has.bind(slice),
      get: slice.get.bind(slice),
    };
    requireRoom(audit, room, written, [slice], 'none');
    return run(audit.isPedantic ? scrambled(slice) : slice, room, comparator);
  },
);
export const inplaceMerge = checked(
  'inplaceMerge',
  release.inplaceMerge,
  (audit, run, source, middle, compare) => {
    const slice = audit.mutable(source);
    const index = audit.position(slice, middle);
    const order = audit.order(compare, slice);
    const items = slice.copy();
    order.requireAllOrderable(items);
    [items.slice(0, index), items.slice(index)].forEach((part, n) => {
      audit.turnTo(slice.origin, RANGES[n]);
      requireSorted(audit, sliceOf(part), order);
    });
    audit.turnTo(slice.origin);
    run(slice, index, order.compare);
  },
);

export const lowerBound = checked('lowerBound', release.lowerBound, searching('with-later'));
export const upperBound = checked('upperBound', release.upperBound, searching('with-earlier'));
export const equalRange = checked('equalRange', release.equalRange, searching('apart'));
export const binarySearch = checked('binarySearch', release.binarySearch, searching('apart'));
export const partitionPoint = checked(
  'partitionPoint',
  release.partitionPoint,
  (audit, run, source, predicate) => {
    const slice = audit.input(source);
    requirePartitionedBy(audit, slice, audit.callback(predicate as (element: unknown) => unknown));
    return run(slice, predicate);
  },
);

export const merge = checked('merge', release.merge, combining);
export const setUnion = checked('setUnion', release.setUnion, combining);
export const setIntersection = checked('setIntersection', release.setIntersection, combining);
export const setDifference = checked('setDifference', release.setDifference, combining);
export const setSymmetricDifference = checked(
  'setSymmetricDifference',
  release.setSymmetricDifference,
  combining,
);
export const includes = checked('includes', release.includes, (audit, run, a, b, compare) => {
  const [slices, order] = sortedPair(audit, a, b, compare);
  return run(slices[0], slices[1], order.compare);
});

export const makeHeap = checked('makeHeap', release.makeHeap, (audit, run, source, compare) => {
  const slice = audit.mutable(source);
  run(slice, ordered(audit, slice, compare));
});
export const pushHeap = checked('pushHeap', release.pushHeap, changingHeap(1));
export const popHeap = checked('popHeap', release.popHeap, changingHeap(0));
export const sortHeap = checked('sortHeap', release.sortHeap, (audit, _, source, compare) => {
  const slice = audit.mutable(source);
  const order = audit.order(compare, slice);
  requireOrder(audit, slice, order);
  requireHeap(audit, slice, slice.length, order, true);
  sortChecked(slice, order);
});
