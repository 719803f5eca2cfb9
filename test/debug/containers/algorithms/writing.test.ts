import { test } from 'vitest';
import { CHECKED_MODES, describeInModes, TRACKING_MODES } from '../../../support/modes.js';
import { expectViolation, guarding } from '../../../support/violations.js';

describeInModes(CHECKED_MODES, 'an algorithm that writes', (lib) => {
  const {
    copyBackward,
    copyIf,
    frontInserter,
    inserter,
    iota,
    partialSum,
    range,
    sample,
    swapRanges,
  } = lib;

  test.each([lib.Vector, lib.List])(
    'reports too little room and overlap, before it writes (%#)',
    (Kind) => {
      const c = new Kind([1, 2, 3]);
      const expectUnchanged = guarding(c);
      const [tail, head] = [range(c.begin().next(), c.end()), range(c.begin(), c.end().prev())];
      expectUnchanged('iterator-out-of-range', () => copyBackward([7, 8], c.begin().next()));
      expectUnchanged('iterator-out-of-range', () => swapRanges([7, 8, 9, 0], c));
      expectUnchanged('iterator-out-of-range', () => copyIf([7, 8], c.end().prev(), Boolean));
      expectUnchanged('range-overlap', () => copyBackward(tail, c.end().prev()));
      expectUnchanged('range-overlap', () => swapRanges(head, tail));
      expectUnchanged('range-overlap', () => partialSum(head, c.begin().next()));
      expectUnchanged('range-overlap', () => lib.partialSortCopy(head, tail));
    },
  );

  test('reports arguments that make no sense', () => {
    const v = new lib.Vector([1]);
    expectViolation('argument-invalid', () => iota(v, undefined as never));
    expectViolation('argument-invalid', () => iota(new BigInt64Array(1), 1 as never));
    expectViolation('argument-invalid', () => sample(v, [0], -1));
    expectViolation('argument-invalid', () => sample(v, [0], 1, () => 1));
    expectViolation('argument-invalid', () => frontInserter(v as never));
    expectViolation('argument-invalid', () => inserter(v as never));
    expectViolation('argument-invalid', () => swapRanges([1], new lib.OrderedSet([1]) as never));
    expectViolation('index-out-of-range', () => inserter([1], 2));
    expectViolation('iterator-foreign', () => inserter(v, v.clone().begin()));
    expectViolation('range-overlap', () => lib.copy(v, inserter(v, v.begin())));
  });
});

describeInModes(TRACKING_MODES, 'an algorithm with a precondition', (lib) => {
  test('reports a range that does not meet it, and an inserter whose position died', () => {
    expectViolation('range-unsorted', () => lib.partitionPoint([2, 1, 4], (n) => n % 2 === 0));
    expectViolation('range-unsorted', () => lib.inplaceMerge([1, 3, 4, 2], 2));
    expectViolation('comparator-invalid', () => lib.lexicographicalCompare<unknown[]>([1], ['a']));
    const v = new lib.Vector([1]);
    const output = lib.inserter(v, v.begin());
    v.clear(); // @kill
    expectViolation('iterator-invalidated', () => lib.copy([2], output), { invalidated: 'kill' });
  });
});
