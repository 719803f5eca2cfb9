import { expect, test } from 'vitest';
import { describeOrdered, upTo } from '../../../support/keyed.js';
import { CHECKED_MODES, TRACKING_MODES } from '../../../support/modes.js';
import { collectViolations, expectViolation, guarding } from '../../../support/violations.js';

const INVALID = 'comparator-invalid';

describeOrdered(CHECKED_MODES, ({ Kind, from, of, byId }) => {
  test('the comparator must be a function, given as the compare option', () => {
    expectViolation('argument-invalid', () => new Kind([], { compare: 1 }));
    expectViolation('argument-invalid', () => new Kind([], (a, b) => b - a));
  });

  test('a comparator that answers with no number, or never with 0, fails on its first key', () => {
    const cases = [
      [(a, b) => a < b, 'booleans'],
      [() => {}, 'returned undefined'],
      [(a, b) => BigInt(a - b), 'returned 0n'],
      [(a, b) => a.id - b.id, 'returned NaN'],
      [(a, b) => (a < b ? -1 : 1), 'return 0 for'],
      [(a, b) => (a <= b ? -1 : 1), 'return 0 for'],
    ];
    for (const [compare, text] of cases) {
      const c = from([], { compare });
      expect(guarding(c)(INVALID, () => c.insert(1, 1)).message).toContain(text);
    }
  });

  test('a key that the order has no place for is refused by every search', () => {
    const cases = [
      ...[NaN, '1', {}, [1], null, undefined, Symbol(), new Date(NaN)].map((key) => [of(1), key]),
      [of('a'), 1],
      [of(), NaN],
      [of(), {}],
      [from([{ id: 1 }], byId), { id: NaN }],
    ];
    for (const [c, key] of cases) {
      for (const member of ['insert', 'has', 'count', 'delete', 'lowerBound', 'upperBound']) {
        guarding(c)(INVALID, () => c[member](key, 1));
      }
    }
  });

  test('text cannot be merged into numbers, but may follow them once they are gone', () => {
    const [a, b] = [of(1), of('x')];
    expect(guarding(a, b)(INVALID, () => a.merge(b)).message).toContain('compare 1 with "x"');
    a.clear();
    a.merge(b);
    expect([...a.keys()]).toEqual(['x']);
  });

  test('a report names the container that has the comparator after a swap', () => {
    const [a, b] = [from([{ id: 1 }], { ...byId, name: 'a' }), from([], { name: 'b' })];
    a.swap(b);
    expect(expectViolation(INVALID, () => b.has({})).message).toContain('"b", size 1');
  });

  test('the comparator that equals calls may change neither container', () => {
    let action;
    const compare = (x, y) => (action?.(), x - y);
    const pair = [from([1], { compare }), from([1], { compare })];
    for (const c of pair) {
      const change = () => c.clear(); // @change
      const run = () => ((action = change), pair[0].equals(pair[1]));
      expectViolation('reentrant-mutation', run, { used: 'change' });
      expect(c.size).toBe(1);
    }
  });

  test('nothing comes before begin()', () => {
    const c = of(1);
    expectViolation('iterator-out-of-range', () => c.begin().prev());
    expectViolation('iterator-out-of-range', () => of().end().prev());
    expect(c.end().prev().value).toBe(1);
  });
});

describeOrdered(TRACKING_MODES, ({ from, of, isMulti }) => {
  test('a comparator that never says "before" is reported, also where it fakes a tie', () => {
    const c = from(['x'], { compare: (a, b) => (a > b ? 1 : 0) });
    for (const key of ['w', 'y']) {
      const { message } = guarding(c)(INVALID, () => c.insert(key, 1));
      for (const shown of ['x', key]) expect(message).toContain(`"${shown}"`);
    }
  });

  test('a three-way cycle is reported with its three values, in any order of insertion', () => {
    const hands = ['rock', 'paper', 'scissors'];
    const compare = (a, b) => [0, 1, -1][(hands.indexOf(a) - hands.indexOf(b) + 3) % 3];
    for (const order of ['012', '021', '102', '120', '201', '210']) {
      const [x, y, z] = [...order].map((n) => hands[n]);
      const c = from([x, y], { compare });
      const { message } = guarding(c)(INVALID, () => c.insert(z, z));
      for (const hand of hands) expect(message).toContain(`"${hand}"`);
    }
  });

  test("the source's comparator may not change the target of a merge", () => {
    const armed = [];
    const [a, b] = [of(0), from([1, 2], { compare: (x, y) => (armed.pop()?.(), x - y) })];
    const change = () => a.clear(); // @change
    const merge = () => (armed.push(change), a.merge(b));
    guarding(a, b)('reentrant-mutation', merge, { used: 'change' });
  });

  test('a true order is never reported, whatever the size of its answers and its ties', () => {
    const comparators = [
      (a, b) => (a - b) / 1000,
      (a, b) => (a === b ? -0 : (b - a) * Infinity),
      (a, b) => (a % 3) - (b % 3),
      (a, b) => String(a).localeCompare(String(b)),
      () => 0,
    ];
    const run = (compare) => [
      ...from(
        upTo(70).map((n) => (n * 17) % 50),
        { compare },
      ),
    ];
    expect(collectViolations(() => comparators.forEach(run))).toEqual([]);
  });

  if (!isMulti) return;

  test('ties that are not transitive are reported', () => {
    const c = from([0, 1], { compare: (a, b) => (Math.abs(a - b) <= 1 ? 0 : a - b) });
    expect(guarding(c)(INVALID, () => c.insert(2, 2)).message).toContain('transitive');
  });
});
