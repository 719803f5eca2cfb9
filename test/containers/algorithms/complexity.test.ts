import { expect, test } from 'vitest';
import { seededRandom } from '../../../containers/support/random.js';
import { ALL_MODES, describeInModes } from '../../support/modes.js';
import { collectViolations } from '../../support/violations.js';

const N = 2048;
const N_LOG_N = N * Math.log2(N);
const numbers = (at, length = N) => Array.from({ length }, (_, n) => at(n));
const SHAPES = {
  rising: (n) => n,
  falling: (n) => -n,
  equal: () => 1,
  'organ pipe': (n) => Math.min(n, N - n),
  sawtooth: (n) => n % 17,
};

function comparisons(action, compare = (a, b) => a - b): number {
  let calls = 0;
  action((a, b) => (calls++, compare(a, b)));
  return calls;
}

/** Settles each value as late as it can, so that whatever looks like a pivot turns out small. */
function adversary() {
  const values = numbers(() => N);
  let [settled, suspect] = [0, 0];
  return (a, b) => {
    if (values[a] === N && values[b] === N) values[a === suspect ? a : b] = settled++;
    if (values[a] === N) suspect = a;
    else if (values[b] === N) suspect = b;
    return values[a] - values[b];
  };
}

describeInModes(ALL_MODES, 'the cost of sorting', (lib, mode) => {
  const sorts = {
    sort: lib.sort,
    stableSort: lib.stableSort,
    partialSort: (items, compare) => lib.partialSort(items, items.length >> 1, compare),
    nthElement: (items, compare) => lib.nthElement(items, items.length >> 1, compare),
    makeHeap: lib.makeHeap,
  };

  test.each(Object.keys(sorts))('%s is O(n log n) on any input', (name) => {
    for (const shape of Object.values(SHAPES)) {
      expect(comparisons((f) => sorts[name](numbers(shape), f))).toBeLessThan(4 * N_LOG_N);
    }
    expect(comparisons((f) => sorts[name](numbers(SHAPES.rising), f), adversary())).toBeLessThan(
      6 * N_LOG_N,
    );
  });

  test.skipIf(mode === 'pedantic')('nthElement and makeHeap are linear on random input', () => {
    for (const action of [sorts.nthElement, sorts.makeHeap]) {
      expect(comparisons((f) => action(numbers(seededRandom(1)), f))).toBeLessThan(8 * N);
    }
  });

  test('a broken comparator still ends, and loses no element', () => {
    const random = seededRandom(1);
    const broken = [
      () => -1,
      () => 1,
      () => NaN,
      () => undefined,
      (a, b) => a > b,
      () => random() - 0.5,
    ];
    const disable = ['comparator-invalid', 'range-not-heap'];
    const { pushHeap, popHeap, sortHeap, nextPermutation } = lib;
    for (const action of [...Object.values(sorts), pushHeap, popHeap, sortHeap, nextPermutation]) {
      for (const compare of broken) {
        const items = numbers(SHAPES.rising, 100);
        expect(collectViolations(() => action(items, compare), { disable })).toEqual([]);
        expect(items.sort((a, b) => a - b)).toEqual(numbers(SHAPES.rising, 100));
      }
    }
  });
});
