import { expect, test } from 'vitest';
import { ALL_MODES, checked, describeInModes, TRACKING_MODES } from '../../support/modes.js';
import { expectViolation } from '../../support/violations.js';

describeInModes(ALL_MODES, 'a Deque’s shrinkToFit', ({ Deque }) => {
  test.each([0, 3, 4096, 5000])(
    'keeps %i elements that wrap around, and frees the rest of the storage',
    (size) => {
      const allocator = new checked.DebugAllocator();
      const model = [...Array(size).keys()];
      const deque = new Deque<number>(Array(20_000).fill(0), { allocator });
      for (let left = 20_000; left > 0; left--) deque.popFront();
      for (const value of model.toReversed()) deque.pushFront(value);
      deque.shrinkToFit();
      expect(allocator.stats().liveBlocks).toBe(Math.ceil(size / 4096));
      deque.pushBack(-1);
      deque.pushFront(-2);
      expect([...deque]).toEqual([-2, ...model, -1]);
      deque[Symbol.dispose]();
      expect(allocator.stats().liveBlocks).toBe(0);
    },
  );
});

describeInModes(TRACKING_MODES, 'a checked Deque’s shrinkToFit', ({ Deque }) => {
  test('ends all iterators', () => {
    const deque = new Deque([1, 2]);
    const first = deque.begin();
    deque.shrinkToFit(); // @kill
    expectViolation('iterator-invalidated', () => first.value, { invalidated: 'kill' });
  });
});
