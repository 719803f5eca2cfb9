import { expect, test } from 'vitest';
import { checked, CHECKED_MODES, describeInModes, TRACKING_MODES } from '../../../support/modes.js';
import { expectViolation, guarding } from '../../../support/violations.js';

const { Vector, List, backInserter, binarySearch, equalRange, lowerBound, upperBound } = checked;
const { popHeap, pushHeap, sort, sortHeap, stableSort } = checked;
const upTo = (length) => Array.from({ length }, (_, n) => n);
const byName = (...names) => names.map((name) => checked[name]);
const minus = (a, b) => a - b;

const COMBINING = [
  ...byName('merge', 'setUnion', 'setIntersection', 'setDifference', 'setSymmetricDifference').map(
    (combine) => (a, b, compare) => combine(a, b, backInserter([]), compare),
  ),
  checked.includes,
];
const ORDERING = byName(
  'sort',
  'stableSort',
  'makeHeap',
  'pushHeap',
  'popHeap',
  'sortHeap',
  'isHeap',
  'isSorted',
  'minElement',
  'maxElement',
  'nextPermutation',
);

describeInModes(CHECKED_MODES, 'an algorithm’s comparator', () => {
  test('must answer with a number', () => {
    const v = new Vector([3, 1, 2]);
    const rejects = guarding(v);
    for (const compare of [(a, b) => a > b, () => NaN, () => undefined]) {
      for (const algorithm of ORDERING) rejects('comparator-invalid', () => algorithm(v, compare));
      rejects('comparator-invalid', () => lowerBound(v, 1, compare));
    }
  });

  test('a search may be for a value of another type, in a range that is only partitioned', () => {
    const people = [2, 1, 5, 9, 7].map((age) => ({ age }));
    const byAge = (person, age) => person.age - age;
    expect(equalRange(people, 5, byAge).map(({ index }) => index)).toEqual([2, 3]);
    expect(lowerBound([2, 1, 9, 5], 5).index).toBe(2);
    expect(upperBound([5, 1, 9, 7], 5).index).toBe(2);
    expect(binarySearch([1n, 2n], 2)).toBe(true);
    expectViolation('comparator-invalid', () => lowerBound([1, 2], '2'));
    expectViolation('comparator-invalid', () => lowerBound([1, 2], NaN));
  });

  test('a heap operation needs an element, which is not compared with itself', () => {
    expectViolation('empty-container', () => popHeap([]));
    expectViolation('empty-container', () => pushHeap([]));
    expect(() => popHeap([Infinity], minus)).not.toThrow();
  });
});

describeInModes(TRACKING_MODES, 'an algorithm’s order', (_, mode) => {
  test('the default order takes no NaN, no objects and no mix of text and numbers', () => {
    for (const items of [
      [3, NaN, 1],
      [{}, {}],
      [3, '2', 1],
      [3, undefined],
    ]) {
      const rejects = guarding(items);
      for (const algorithm of ORDERING) rejects('comparator-invalid', () => algorithm(items));
    }
  });

  test('a three-way cycle is reported with its three values', () => {
    const hands = ['rock', 'paper', 'scissors'];
    const beats = (a, b) => [0, 1, -1][(hands.indexOf(a) - hands.indexOf(b) + 3) % 3];
    const v = new Vector(hands);
    const rejects = guarding(v);
    const violations = [
      ...ORDERING.map((algorithm) => [algorithm, new Vector(hands)]).map(([algorithm, own]) =>
        guarding(own)('comparator-invalid', () => algorithm(own, beats)),
      ),
      rejects('comparator-invalid', () => checked.nthElement(v, 1, beats)),
      rejects('comparator-invalid', () => checked.partialSort(v, 1, beats)),
      rejects('comparator-invalid', () => checked.includes(v, [], beats)),
    ];
    for (const { message } of violations)
      for (const hand of hands) expect(message).toContain(`"${hand}"`);
  });

  test('on a small range, one wrong pair is found wherever it is', () => {
    const flawed = (a, b) => (a * b === 17 * 19 ? b - a : a - b);
    expectViolation('comparator-invalid', () => checked.minElement(upTo(32), flawed));
    expectViolation('comparator-invalid', () => sort(upTo(32), flawed));
  });

  test('a comparator that never answers 0 passes, except in pedantic mode', () => {
    const tieless = (a, b) => (a < b ? -1 : 1);
    for (const algorithm of ORDERING) {
      if (mode === 'debug') expect(() => algorithm([2, 1, 1], tieless)).not.toThrow();
      else expectViolation('comparator-invalid', () => algorithm([2, 1, 1], tieless));
    }
    expectViolation('comparator-invalid', () => sort([1, 1], (a, b) => (a <= b ? -1 : 1)));
  });

  test('a search needs the partition that it relies on', () => {
    for (const search of [lowerBound, upperBound, equalRange, binarySearch]) {
      expectViolation('range-unsorted', () => search([1, 9, 2], 5));
      expectViolation('range-unsorted', () => search(new List([9, 1]), 5));
    }
    expectViolation('range-unsorted', () => lowerBound([5, 1], 5));
    expectViolation('range-unsorted', () => upperBound([9, 5], 5));
    expectViolation('range-unsorted', () => binarySearch([1, 9, 5], 5));
  });

  test('both inputs of a set operation must be sorted, and the report says which is not', () => {
    const [good, bad] = [new Vector([1, 1, 2]), new Vector([1, 3, 2], { name: 'bad' })];
    for (const combine of COMBINING) {
      expect(() => combine(good, good)).not.toThrow();
      expect(() => combine(bad, good)).toThrow(/range-unsorted[^]*first range[^]*"bad"/);
      expect(() => combine(good, bad, minus)).toThrow(/range-unsorted[^]*second range[^]*"bad"/);
    }
    expectViolation('range-unsorted', () => checked.includes(good, bad));
  });

  test('a heap operation needs a heap; pushHeap, all but the last element', () => {
    for (const s of [[5, 4, 3, 9], new List([5, 4, 3, 9])]) {
      const rejects = guarding(s);
      rejects('range-not-heap', () => popHeap(s));
      rejects('range-not-heap', () => sortHeap(s));
      rejects('range-not-heap', () => pushHeap(s, (a, b) => b - a));
      pushHeap(s);
      expect([...s]).toEqual([9, 5, 3, 4]);
    }
  });

  test('the first use of each precondition checks a large range in full', () => {
    const items = upTo(1000).reverse();
    pushHeap(items);
    sortHeap(items);
    items[123] = 2000;
    expectViolation('range-unsorted', () => lowerBound(items, 900));
    const heap = upTo(1000).reverse().with(777, 2000);
    expectViolation('range-not-heap', () => popHeap(heap));
  });

  test('an append to a large range is noticed at once', () => {
    const [sorted, heap] = [upTo(1000), upTo(1000).reverse()];
    lowerBound(sorted, 500);
    pushHeap(heap);
    sorted.push(0);
    heap.push(5000);
    expectViolation('range-unsorted', () => lowerBound(sorted, 400));
    expectViolation('range-not-heap', () => popHeap(heap));
  });

  test('a small range is checked on every call, and so is a large one in pedantic mode', () => {
    const items = upTo(mode === 'pedantic' ? 1000 : 32);
    lowerBound(items, 20);
    items[3] = 5000;
    expectViolation('range-unsorted', () => lowerBound(items, 20));
  });
});

describeInModes(['debug'], 'the budget', () => {
  const N = 4096;
  const LOG_N = Math.log2(N);

  function comparisonsPerCall(action, times = 2 * N): number {
    let calls = 0;
    for (let n = 0; n < times; n++) action(n % N, (a, b) => (calls++, a - b));
    return calls / times;
  }

  test('searches stay O(log n), with a new closure each time', () => {
    for (const s of [upTo(N), new Vector(upTo(N))]) {
      expect(comparisonsPerCall((n, f) => lowerBound(s, n, f))).toBeLessThan(LOG_N + 6);
    }
    const list = new List(upTo(256));
    expect(comparisonsPerCall((n, f) => lowerBound(list, n, f), 512)).toBeLessThan(8 + 6);
  });

  test('heap operations stay O(log n), with a new closure each time', () => {
    const heap = new Vector();
    const push = (n, f) => (heap.pushBack(n), pushHeap(heap, f));
    const pop = (_, f) => (popHeap(heap, f), heap.popBack());
    expect(comparisonsPerCall(push)).toBeLessThan(2 * LOG_N);
    expect(comparisonsPerCall(pop)).toBeLessThan(2 * LOG_N);
  });

  test('damage deep in a large range is found within n calls', () => {
    const items = upTo(100);
    lowerBound(items, 20);
    items[3] = 5000;
    expectViolation('range-unsorted', () => upTo(101).forEach(() => lowerBound(items, 20)));
  });
});

describeInModes(['pedantic'], 'ties', () => {
  const tiesAfter = (algorithm, seed) => {
    const items = upTo(20);
    checked.withOptions({ seed }, () => algorithm(items, () => 0));
    return items;
  };

  test('sort scrambles them by the seed, and stableSort does not', () => {
    expect(tiesAfter(sort, 1)).toEqual(tiesAfter(sort, 1));
    expect(tiesAfter(sort, 1)).not.toEqual(tiesAfter(sort, 2));
    expect(tiesAfter(sort, 1)).not.toEqual(upTo(20));
    expect(tiesAfter(stableSort, 1)).toEqual(upTo(20));
  });

  test('a container keeps the mode that it was built under', () => {
    const v = checked.withOptions({ mode: 'debug' }, () => new Vector(upTo(20)));
    sort(v, () => 0);
    expect([...v]).toEqual(upTo(20));
  });
});
