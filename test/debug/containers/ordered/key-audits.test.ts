import { inspect, isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { describeOrdered, upTo } from '../../../support/keyed.js';
import { CHECKED_MODES, TRACKING_MODES } from '../../../support/modes.js';
import { collectViolations, expectViolation } from '../../../support/violations.js';

const MUTATED = 'key-mutated';
const keysUpTo = (count) => upTo(count).map((id) => ({ id }));

describeOrdered(TRACKING_MODES, ({ from, of, byId, isMulti, range, mode }) => {
  test.each([8, 100])('a changed key among %i is reported wherever it is met', (size) => {
    const keys = keysUpTo(size);
    const [c, twin, target] = [from(keys, byId), from(keysUpTo(size), byId), from([], byId)];
    const it = c.find(keys[3]);
    for (const id of [-1, 999]) {
      keys[3].id = id;
      for (const member of ['has', 'count', 'insert', 'delete', 'extractKey', 'lowerBound']) {
        expectViolation(MUTATED, () => c[member]({ id: 3 }));
        expectViolation(MUTATED, () => c[member](keys[3]));
      }
      expectViolation(MUTATED, () => it.value);
      expectViolation(MUTATED, () => [...c]);
      expectViolation(MUTATED, () => [...c.reversed()]);
      expectViolation(MUTATED, () => [...range(c.begin(), c.end())]);
      expectViolation(MUTATED, () => c.forEach(() => {}));
      expectViolation(MUTATED, () => c.eraseIf(() => true));
      expectViolation(MUTATED, () => c.clone());
      expectViolation(MUTATED, () => c.equals(twin));
      expectViolation(MUTATED, () => twin.equals(c));
      expectViolation(MUTATED, () => c.merge(from([{ id: 3 }], byId)));
      const { message } = expectViolation(MUTATED, () => target.merge(c));
      expect(message).toContain(`{ id: ${id} }`);
    }
    keys[3].id = 3;
    expect([c.size, target.size, it.value]).toEqual([size, 0, keys[3]]);
  });

  test('no search that a changed key leads astray goes unreported', () => {
    const keys = keysUpTo(70);
    const c = from(keys, byId);
    const astray = [];
    for (const changed of [15, 16, 24, 31, 50]) {
      for (const id of [-1, 999]) {
        keys[changed].id = id;
        const isWrong = (key) => {
          try {
            return !c.has({ id: key.id });
          } catch (error) {
            return error.code !== MUTATED;
          }
        };
        astray.push(...keys.filter((key, n) => n !== changed && n % 3 === 0 && isWrong(key)));
        keys[changed].id = changed;
      }
    }
    expect(astray).toEqual([]);
  });

  test('a changed key that no search comes near is found in time, and at once in pedantic', () => {
    const keys = keysUpTo(100);
    const c = from(keys, byId);
    keys[98].id = 96.5;
    const searches = upTo(mode === 'pedantic' ? 1 : 101);
    expectViolation(MUTATED, () => searches.forEach(() => c.has({ id: 0 })));
  });

  test('a key that changes after a merge is held against its new container only', () => {
    const keys = keysUpTo(100);
    const [source, target] = [from(keys, byId), from([], byId)];
    target.merge(source);
    keys[50].id = -1;
    expectViolation(MUTATED, () => target.has(keys[50]));
    expect(source.has(keys[50])).toBe(false);
  });

  test('a date that changes under the default order is reported', () => {
    const dates = [new Date(1), new Date(2)];
    const c = of(...dates);
    for (const time of [3, NaN]) {
      dates[0].setTime(time);
      expectViolation(MUTATED, () => c.has(new Date(2)));
    }
  });

  test('a key that comes to tie with its neighbour is out of order only in a unique container', () => {
    const keys = keysUpTo(2);
    const c = from(keys, byId);
    keys[0].id = 1;
    const codes = collectViolations(() => c.has({ id: 5 })).map(({ code }) => code);
    expect(codes).toEqual(isMulti ? [] : [MUTATED]);
  });

  test('a key may change outside the tree, in what is not compared, or within its place', () => {
    const keys = keysUpTo(4);
    const c = from(keys, byId);
    keys[0].note = 'seen';
    c.delete(keys[1]);
    keys[1].id = 10;
    const handle = c.extractKey(keys[2]);
    handle.key.id = 20;
    expect(c.has(keys[2])).toBe(false);
    c.insertNode(handle);
    keys[3].id = 4;
    expect(keys.map((key) => c.has(key))).toEqual([true, false, true, true]);
  });

  test('printing and deep equality show a changed key, and raise no violation', () => {
    const keys = keysUpTo(2);
    const c = from(keys, byId);
    keys[0].id = 9;
    expect(inspect(c)).toContain('id: 9');
    expect(isDeepStrictEqual(c, from(keysUpTo(2), byId))).toBe(false);
  });

  test('an iterator that followed a merge is foreign to its source, and dies with its target', () => {
    const [a, b] = [of(1), of(2, 3)];
    const [two, three] = [b.find(2), b.find(3)];
    a.merge(b);
    expectViolation('iterator-foreign', () => b.erase(two));
    b[Symbol.dispose]();
    a.delete(2); // @delete
    expectViolation('iterator-invalidated', () => two.prev(), { invalidated: 'delete' });
    expect(three.value).toBe(3);
    a[Symbol.dispose](); // @dispose
    expectViolation('iterator-invalidated', () => three.value, { invalidated: 'dispose' });
    expectViolation('use-after-free', () => a.lowerBound(1), { freed: 'dispose' });
    expectViolation('use-after-free', () => a.upperBound(1), { freed: 'dispose' });
  });
});

describeOrdered(CHECKED_MODES, ({ from, byId, mode }) => {
  test('only assertions mode lets a changed key pass', () => {
    const keys = keysUpTo(2);
    const c = from(keys, byId);
    keys[0].id = 2;
    const codes = collectViolations(() => c.has(keys[0])).map(({ code }) => code);
    expect(codes).toEqual(mode === 'assertions' ? [] : [MUTATED]);
  });
});
