import { expect, test } from 'vitest';
import { TRACKING_MODES } from '../../../support/modes.js';
import { describeSequences } from '../../../support/sequences.js';
import { expectViolation } from '../../../support/violations.js';

const DEAD = 'iterator-invalidated';
const SITES = { used: 'loop', invalidated: 'kill' };

describeSequences(TRACKING_MODES, ({ of, items, element, range, name }) => {
  const loops = {
    'for…of': (s) => s,
    reversed: (s) => s.reversed(),
    range: (s) => range(s.begin(), s.end()),
  };

  for (const [label, source] of Object.entries(loops)) {
    test.each([1, 2, 3])(`${label} reports on the step after a change at element %i`, (n) => {
      const s = of(1, 2, 3);
      s.reserve(9);
      const seen = [];
      const visit = (value) => {
        seen.push(value);
        if (value === element(n)) s.pushBack(value); // @kill
      };
      const run = () => {
        for (const value of source(s)) visit(value); // @loop
      };
      expectViolation(DEAD, run, SITES);
      expect(seen.at(-1)).toBe(element(n));
    });

    test(`${label} may change the container and then leave`, () => {
      const s = of(1, 2, 1);
      for (const value of source(s)) {
        if (value !== element(2)) continue;
        s.popBack();
        break;
      }
      expect([...s]).toEqual(items(1, 2));
    });
  }

  test('forEach reports a change, even one that restores the size in the last call', () => {
    const s = of(1);
    const change = (value) => {
      s.popBack(); // @kill
      s.pushBack(value);
    };
    expectViolation(DEAD, () => s.forEach(change), { invalidated: 'kill' });
  });

  test('an inner loop that ends does not hide a change from the outer one', () => {
    const s = of(1, 2);
    const run = () => {
      for (const value of s) s.resize([...s].length + 1, value); // @both
    };
    expectViolation(DEAD, run, { used: 'both', invalidated: 'both' });
  });

  test('a finished loop stays finished after a change', () => {
    const s = of(1);
    const loop = s[Symbol.iterator]();
    expect([...loop]).toEqual(items(1));
    s.pushBack(element(2));
    expect(loop.next().done).toBe(true);
  });

  test('a range that died before its loop or copy is reported there', () => {
    const s = of(1, 2);
    const all = range(s.begin(), s.end());
    s.popBack(); // @kill
    expectViolation(DEAD, () => Array.from(all), { invalidated: 'kill' });
    expectViolation(DEAD, () => of().assign(all), { invalidated: 'kill' });
  });

  if (name !== 'Vector') return;

  test('a range that ends before the change goes on', () => {
    const s = of(1, 2, 3);
    s.reserve(9);
    for (const value of range(s.begin(), s.end().prev())) s.pushBack(value);
    expect([...s]).toEqual(items(1, 2, 3, 1, 2));
  });
});
