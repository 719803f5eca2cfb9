import { expect, test } from 'vitest';
import { hashCombine, hashString } from '../../../src/entries/release.js';
import { upTo } from '../../support/keyed.js';

test.each([
  ['a grid', (n) => hashCombine(n % 100, Math.floor(n / 100))],
  ['fractions', (n) => hashCombine(n / 10_000)],
  ['similar strings', (n) => hashString(`user-${n}`)],
  ['runs of NUL', (n) => hashString('\0'.repeat(n % 100) + Math.floor(n / 100))],
])('the hashes of %s are 32-bit integers that hardly collide', (_, hash) => {
  const hashes = upTo(10_000).map(hash);
  expect(hashes.every((value) => value === (value | 0))).toBe(true);
  expect(new Set(hashes).size).toBeGreaterThan(9_990);
});

test('hashCombine minds order and count, but not the sign of zero', () => {
  expect(hashCombine(1, 2)).not.toBe(hashCombine(2, 1));
  expect(hashCombine(0)).not.toBe(hashCombine(0, 0));
  expect(hashCombine(-0, NaN)).toBe(hashCombine(0, 0 / 0));
});
