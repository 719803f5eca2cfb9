import { expect, test } from 'vitest';
import { endless, TestAllocator } from '../../support/faults.js';
import { upTo } from '../../support/keyed.js';
import { ALL_MODES, describeInModes } from '../../support/modes.js';

describeInModes(ALL_MODES, 'Deque', ({ Deque }) => {
  test('every small insertion and erasure is right wherever the ring wraps', () => {
    for (const turn of upTo(8))
      for (const size of [0, 1, 2, 5, 8])
        for (const index of upTo(size + 1))
          for (const count of [-3, -1, 1, 3]) {
            const [deque, array] = [new Deque([0]), upTo(size)];
            for (let step = 0; step < turn; step++) deque.pushBack(deque.popFront());
            deque.popFront();
            for (const value of array) deque.pushBack(value);
            const at = (n) => deque.begin().advance(Math.min(n, size));
            const added = Array(Math.max(count, 0)).fill(-1);
            if (count > 0) deque.insertAll(at(index), added);
            else deque.erase(at(index), at(index - count));
            array.splice(index, -count, ...added);
            expect([...deque].join()).toBe(array.join());
          }
  });

  test('eraseIf closes scattered gaps', () => {
    const deque = new Deque([1, 2, 3, 4]);
    deque.pushFront(0);
    expect([deque.eraseIf((value) => value % 2 === 0), ...deque]).toEqual([3, 1, 3]);
  });

  test('insertAll keeps its position when its source pops the front', () => {
    const deque = new Deque([1, 2, 3, 4]);
    function* taken() {
      yield deque.popFront();
    }
    const first = deque.insertAll(deque.begin().advance(2), taken());
    expect([first.value, [...deque]]).toEqual([1, [2, 1, 3, 4]]);
  });

  test("the allocator's limit can be reached but not passed", () => {
    const deque = new Deque([1, 2], { allocator: new TestAllocator(3) });
    deque.pushFront(0);
    expect(() => deque.pushFront(9)).toThrow(RangeError);
    expect(() => deque.pushBack(9)).toThrow(RangeError);
    expect(() => deque.assign(endless(9))).toThrow(RangeError);
    expect(() => deque.at(3)).toThrow(RangeError);
    expect([...deque]).toEqual([0, 1, 2]);
  });
});
