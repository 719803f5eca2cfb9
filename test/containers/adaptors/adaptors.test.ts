import fc from 'fast-check';
import { expect, test } from 'vitest';
import { breakingAfter } from '../../support/faults.js';
import { upTo } from '../../support/keyed.js';
import { ALL_MODES, describeInModes } from '../../support/modes.js';
import { forAll } from '../../support/property.js';

describeInModes(ALL_MODES, 'adaptors', ({ Stack, Queue, PriorityQueue }) => {
  test('a Stack and a Queue give what an Array gives', () => {
    const steps = fc.array(fc.option(fc.nat(), { freq: 3 }), { maxLength: 50, size: 'max' });
    forAll(
      steps,
      (values) => {
        const [stack, queue, stacked, queued] = [new Stack(), new Queue(), [], []];
        for (const value of values) {
          if (value !== null) for (const c of [stack, queue, stacked, queued]) c.push(value);
          else if (queued.length > 0) {
            const actual = [stack.top(), queue.front(), queue.back(), stack.pop(), queue.pop()];
            expect(actual).toEqual([
              stacked.at(-1),
              queued[0],
              queued.at(-1),
              stacked.pop(),
              queued.shift(),
            ]);
          }
        }
        expect([[...stack], [...queue]]).toEqual([stacked, queued]);
      },
      30,
    );
  });

  test('a PriorityQueue gives its smallest, through updates, ties and items queued twice', () => {
    const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(11), fc.nat(5)), {
      maxLength: 50,
      size: 'max',
    });
    forAll(fc.tuple(fc.array(fc.nat(11), { maxLength: 5 }), steps), ([initial, changes]) => {
      const priorities = upTo(12).map((item) => item % 5);
      const compare = (a, b) => priorities[a] - priorities[b];
      const [queue, model] = [new PriorityQueue(initial, { compare }), [...initial]];
      const pop = () => {
        const [top, item] = [queue.top(), queue.pop()];
        expect([item, compare(item, model.sort(compare)[0])]).toEqual([top, 0]);
        expect(model.splice(model.indexOf(item), 1)).toEqual([item]);
      };
      for (const [choice, item, priority] of changes) {
        if (choice === 0) for (const c of [queue, model]) c.push(item);
        else if (choice === 1 && model.length > 0) pop();
        else {
          priorities[item] = priority;
          expect(queue.update(item)).toBe(model.includes(item));
        }
      }
      expect([...queue.clone()].map((item) => priorities[item])).toEqual(
        model.map((item) => priorities[item]).sort(),
      );
      while (model.length > 0) pop();
      expect(queue.isEmpty).toBe(true);
    });
  });

  test('a comparator that throws at any call loses nothing', () => {
    for (const operation of [(q) => q.push(-1), (q) => q.pop(), (q) => q.update(3)]) {
      let left = Infinity;
      const compare = (a, b) => (left-- === 0 ? [...breakingAfter([])] : a - b);
      const full = () => new PriorityQueue(upTo(7), { compare });
      const counted = full();
      left = 1e6;
      operation(counted);
      for (const failing of upTo(1e6 - left)) {
        const queue = full();
        left = failing;
        expect(() => operation(queue)).toThrow('broken');
        expect(upTo(queue.size).map(() => queue.pop())).toEqual(upTo(7));
      }
    }
  });
});
