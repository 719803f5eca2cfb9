import { expect, test } from 'vitest';
import { breakingAfter } from '../../support/faults.js';
import { survivors } from '../../support/gc.js';
import { upTo } from '../../support/keyed.js';
import { ALL_MODES, describeInModes, unchecked } from '../../support/modes.js';

describeInModes(ALL_MODES, 'List', ({ List }) => {
  test('sort and merge are stable, and unique keeps the first of each run', () => {
    const byLetter = (a, b) => a.charCodeAt(0) - b.charCodeAt(0);
    const list = new List(['b2', 'a2', 'b1', 'a1']);
    list.sort(byLetter);
    list.merge(new List(['a0', 'b0', 'c0']), byLetter);
    expect([...list]).toEqual(['a2', 'a1', 'a0', 'b2', 'b1', 'b0', 'c0']);
    expect([list.unique((a, b) => a[0] === b[0]), ...list]).toEqual([4, 'a2', 'b2', 'c0']);
    expect(new List([NaN, NaN, 1, NaN]).unique()).toBe(1);
  });

  test('a null comparator is the default one', () => {
    const list = new List([10, 9]);
    list.sort(null);
    list.merge(new List([1]), null);
    expect([...list]).toEqual([1, 9, 10]);
  });

  test('a callback that throws at any call changes nothing', () => {
    const operations = [
      (a, b, tick) => a.sort((x, y) => tick(y - x)),
      (a, b, tick) => a.merge(b, (x, y) => tick(x - y)),
      (a, b, tick) => a.unique(() => tick(true)),
      (a, b, tick) => a.eraseIf(() => tick(true)),
    ];
    for (const operation of operations) {
      let calls = 0;
      const lists = () => [new List([1, 3, 5]), new List([0, 2, 6])];
      operation(...lists(), (answer) => (calls++, answer));
      for (let failing of upTo(calls)) {
        const [a, b] = lists();
        const tick = (answer) => (failing-- === 0 ? [...breakingAfter([])] : answer);
        expect(() => operation(a, b, tick)).toThrow('broken');
        expect([a, b]).toEqual(lists());
      }
    }
  });

  test('an old iterator does not hold on to the nodes erased after its own', async () => {
    const list = new List([0, 1, 2, 3]);
    const old = list.begin();
    const references = [new WeakRef(old.next().node), new WeakRef(old.next().next().node)];
    for (const value of upTo(5)) list.pushBack(list.popFront() + value);
    expect(await survivors(references)).toEqual([false, false]);
    expect(old).toBeDefined();
  });
});

test('a release loop that erases its own element still comes to the rest', () => {
  const list = new unchecked.List([1, 2, 3]);
  const seen = [];
  list.forEach(() => seen.push(list.popFront()));
  expect(seen).toEqual([1, 2, 3]);
});
