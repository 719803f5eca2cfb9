import { expect, test } from 'vitest';
import { ALL_MODES, CHECKED_MODES, describeInModes } from '../../support/modes.js';
import { expectViolation } from '../../support/violations.js';

describeInModes(ALL_MODES, 'swap on an adaptor', ({ PriorityQueue, Queue, Stack }) => {
  test('exchanges the contents, and a priority queue’s order with them', () => {
    for (const Kind of [Stack, Queue]) {
      const [a, b] = [new Kind([1]), new Kind([2, 3])];
      a.swap(b as never);
      expect([[...a], [...b]]).toEqual([[2, 3], [1]]);
    }
    const [up, down] = [
      new PriorityQueue([1, 2]),
      new PriorityQueue([3, 4], { compare: (a, b) => b - a }),
    ];
    up.swap(down);
    up.push(5);
    down.push(0);
    expect([[...up.clone()], [...down]]).toEqual([
      [5, 4, 3],
      [0, 1, 2],
    ]);
  });
});

describeInModes(CHECKED_MODES, 'swap on a checked adaptor', ({ Queue, Stack }) => {
  test('needs the same kind', () => {
    expectViolation('argument-invalid', () => new Stack().swap(new Queue() as never));
  });
});
