import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findContradiction, type Relation } from '../../../debug/ordering/contradictions.js';
import { forAll } from '../../support/property.js';

const relationOf = (sign: number): Relation => (sign < 0 ? 'before' : sign > 0 ? 'after' : 'tie');

test('a true order has no contradiction, and takes a linear number of questions', () => {
  forAll(fc.array(fc.nat(30), { maxLength: 200, size: 'max' }), (values) => {
    let questions = 0;
    const relate = (a: number, b: number) => (questions++, relationOf(a - b));
    values.sort((a, b) => a - b);
    expect(findContradiction(values, relate)).toBeUndefined();
    expect(questions).toBeLessThanOrEqual(2 * values.length + 28);
  });
});

test('among a few values, a contradiction is found just when there is one', () => {
  const signs = fc.array(fc.constantFrom(-1, -1, -1, 0, 1), { minLength: 16, maxLength: 16 });
  forAll(
    signs,
    (table) => {
      const compare = (a: number, b: number) =>
        a === b ? 0 : a < b ? table[4 * a + b] : -table[4 * b + a];
      const isOrder = (all: number[]) =>
        all.every((a) =>
          all.every((b) =>
            all.every((c) => compare(a, b) > 0 || compare(b, c) > 0 || compare(a, c) <= 0),
          ),
        );
      const values = [0, 1, 2, 3].sort(compare);
      const found = findContradiction(values, (a, b) => relationOf(compare(a, b)));
      expect(found === undefined).toBe(isOrder(values));
      if (found?.length === 3) expect(isOrder(found)).toBe(false);
    },
    500,
  );
});
