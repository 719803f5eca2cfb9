import { inspect, isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { describeOrdered, upTo } from '../../support/keyed.js';
import { ALL_MODES } from '../../support/modes.js';

const descending = { compare: (a, b) => b - a };

describeOrdered(ALL_MODES, ({ from, of, byId, name, isMap, isMulti }) => {
  test('the default order takes text, dates, and numbers mixed with bigints and infinities', () => {
    const lists = [
      ['', '10', '9', 'B', 'a'],
      [new Date(-1), new Date(0), new Date(1)],
      [-Infinity, -1n, 0, 0.5, 2 ** 53, 2n ** 53n + 1n, Infinity],
    ];
    for (const keys of lists) {
      const c = from([...keys].reverse());
      expect([...c.keys()]).toEqual(keys);
      expect(keys.map((key) => c.count(key))).toEqual(keys.map(() => 1));
    }
    expect([of(1).has(1n), of(0).has(-0), of(new Date(5)).has(new Date(5))]).not.toContain(false);
  });

  test('a number never equals the text that spells it', () => {
    const [a, b] = [from(), from()];
    a.insert(1, 'value');
    b.insert('1', 'value');
    expect([a.equals(b), b.equals(a)]).toEqual([false, false]);
  });

  test('the order counts in printing and in both kinds of equality', () => {
    const c = from([1, 2], descending);
    expect(inspect(c)).toBe(`${name}(2) { ${isMap ? '2 => 2, 1 => 1' : '2, 1'} }`);
    expect([c.equals(of(1, 2)), isDeepStrictEqual(c, of(1, 2))]).toEqual([false, false]);
    expect([c.equals(c.clone()), isDeepStrictEqual(c, c.clone())]).toEqual([true, true]);
    expect(c).not.toEqual(from([1, 3], descending));
  });

  test('a clone keeps the very keys, equal ones in their order', () => {
    const keys = upTo(80).map((n) => ({ id: n % 2 }));
    const c = from(keys, byId);
    const numbers = (container) => [...container.keys()].map((key) => keys.indexOf(key));
    expect(numbers(c.clone())).toEqual(numbers(c));
    expect(numbers(c).slice(0, 2)).toEqual(isMulti ? [0, 2] : [0, 1]);
  });

  test('end() outlives every insertion and a clear', () => {
    const c = of();
    const end = c.end();
    for (const key of upTo(40)) c.insert(key, key);
    expect(end.prev().value).toBe(39);
    c.clear();
    c.insert(7, 7);
    expect(end.prev().value).toBe(7);
  });

  test('an insertion whose comparator throws changes nothing, and leaves its handle full', () => {
    for (let failing = 0, isDone = false; !isDone; failing++) {
      let left = Infinity;
      const compare = (a, b) => (left-- === 0 ? expect.fail('broken') : a - b);
      const [c, handle] = [from([1, 3], { compare }), of(2).extractKey(2)];
      left = failing;
      try {
        c.insertNode(handle);
        isDone = true;
      } catch (error) {
        expect(error.message).toBe('broken');
      }
      left = Infinity;
      expect([[...c.keys()], handle.isEmpty]).toEqual([isDone ? [1, 2, 3] : [1, 3], isDone]);
    }
  });

  test('a comparator may read its container on every call', () => {
    const read = [];
    const c = from([], { compare: (a, b) => (read.push([...c.keys()].join()), a - b) });
    for (const key of [2, 1, 3]) c.insert(key, key);
    expect([...c.keys()]).toEqual([1, 2, 3]);
    expect(read).toContain('1,2');
  });
});
