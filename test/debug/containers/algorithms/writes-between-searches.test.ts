import fc from 'fast-check';
import { expect, test } from 'vitest';
import { upTo } from '../../../support/keyed.js';
import { checked } from '../../../support/modes.js';
import { forAll } from '../../../support/property.js';
import { expectViolation } from '../../../support/violations.js';

const { Deque, fill, lowerBound, range, Vector } = checked;

const WRITES = {
  set: (c, at) => c.set(at, -1),
  iterator: (c, at) => (c.begin().advance(at).value = -1),
  insert: (c, at) => c.insert(c.begin().advance(at), -1),
  algorithm: (c, at) => fill(range(c.begin().advance(at), c.begin().advance(at + 2)), -1),
  'a write that then moves': (c, at) => (c.set(at, -1), c.erase(c.begin().next())),
};

test.each(Object.keys(WRITES))('the next search reports disorder made by %s', (name) =>
  forAll(
    fc.tuple(fc.constantFrom(Vector, Deque), fc.integer({ min: 110, max: 990 })),
    ([Kind, at]) => {
      const c = new Kind(upTo(1000));
      lowerBound(c, 100);
      WRITES[name](c, at);
      expectViolation('range-unsorted', () => lowerBound(c, 100));
    },
    20,
  ),
);

test.each([
  ['between writes in order', (v, n) => (v.set(n, n), v)],
  ['on data()', (v) => v.data()],
])('a search %s stays logarithmic', (_, sourceOf) => {
  const v = new Vector(upTo(5000), { storage: Float64Array });
  let comparisons = 0;
  const compare = (a, b) => (comparisons++, a - b);
  for (const n of upTo(5000)) expect(lowerBound(sourceOf(v, n), n, compare).index).toBe(n);
  expect(comparisons / 5000).toBeLessThan(40);
});
