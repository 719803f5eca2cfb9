import { expect, test } from 'vitest';
import { upTo } from '../../../support/keyed.js';
import {
  checked,
  CHECKED_MODES,
  describeInModes,
  TRACKING_MODES,
  unchecked,
} from '../../../support/modes.js';
import { catchViolation, expectViolation, guarding } from '../../../support/violations.js';

const compare = (a, b) => a.due - b.due;
const jobs = (count) => upTo(count).map((due) => ({ due }));

describeInModes(CHECKED_MODES, 'PriorityQueue', ({ PriorityQueue }) => {
  test('an element or an answer that has no order is refused', () => {
    const [numbers, queue] = [new PriorityQueue([1]), new PriorityQueue(jobs(2), { compare })];
    const refuses = guarding(numbers, queue);
    refuses('comparator-invalid', () => numbers.push(NaN));
    refuses('comparator-invalid', () => numbers.push('a'));
    refuses('comparator-invalid', () => queue.push({}));
    refuses('comparator-invalid', () => new PriorityQueue([1, 2], { compare: (a, b) => a > b }));
    refuses('argument-invalid', () => new PriorityQueue([], { compare: 'due' }));
    numbers.push(0n);
    expect(numbers.top()).toBe(0n);
  });

  test('a comparator may read the queue, but not change it', () => {
    let meddle;
    const queue = new PriorityQueue([1, 2, 3], { compare: (a, b) => (meddle?.(), a - b) });
    meddle = () => queue.clear(); // @meddle
    expectViolation('reentrant-mutation', () => queue.push(0), { used: 'meddle' });
    expectViolation('reentrant-mutation', () => queue.pop(), { used: 'meddle' });
    expectViolation('reentrant-mutation', () => queue.update(2), { used: 'meddle' });
    meddle = () => queue.top() + queue.size;
    expect([queue.pop(), queue.pop(), queue.pop()]).toEqual([1, 2, 3]);
  });
});

describeInModes(TRACKING_MODES, 'PriorityQueue', ({ PriorityQueue }) => {
  test('a changed priority is reported until update() is called', () => {
    const items = jobs(9);
    const queue = new PriorityQueue(items, { compare });
    items[7].due = -1;
    expectViolation('key-mutated', () => queue.top());
    expectViolation('key-mutated', () => queue.pop());
    expectViolation('key-mutated', () => queue.push({ due: 3 }));
    queue.update(items[7]);
    expect([queue.pop(), queue.size]).toEqual([items[7], 8]);
  });

  test('a cycle is put down to the comparator, wherever its values stand', () => {
    const cyclic = (a, b) => (a + b === 16 && Math.abs(a - b) === 2 ? b - a : a - b);
    expectViolation('comparator-invalid', () => new PriorityQueue(upTo(10), { compare: cyclic }));
  });
});

test('a large queue does not drain out of order without a report', () => {
  for (const index of upTo(100).slice(10)) {
    const items = jobs(100);
    const queue = new checked.PriorityQueue(items, { compare });
    queue.top();
    items[index].due = -1;
    expect(catchViolation(() => items.forEach(() => queue.pop())).code).toBe('key-mutated');
  }
});

test('the checks add a constant number of comparisons to each operation', () => {
  function comparisons({ PriorityQueue }, size) {
    let calls = 0;
    const queue = new PriorityQueue(null, { compare: (a, b) => (calls++, a - b) });
    for (const n of upTo(size)) queue.push((n * 7919) % size);
    for (const n of upTo(size)) queue.update(n);
    while (!queue.isEmpty) queue.pop();
    return calls / (3 * size);
  }
  for (const size of [2000, 20_000])
    expect(comparisons(checked, size) - comparisons(unchecked, size)).toBeLessThan(5);
});
