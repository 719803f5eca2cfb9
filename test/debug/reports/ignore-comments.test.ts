import { expect, test } from 'vitest';
import { exemptionIn } from '../../../debug/reports/ignore-comments.js';
import { expectReport, expectSilence } from '../../support/instrument.js';
import { checked } from '../../support/modes.js';
import { catchViolation } from '../../support/violations.js';

test.each([
  ['// safe-containers-ignore', 'all'],
  ['// safe-containers-ignore -- loop-skips is fine', 'all'],
  ['// safe-containers-ignore: well-known order', 'all'],
  ['// safe-containers-ignore loop-skips -- why not loop-repeats', ['loop-skips']],
  ['a; /* safe-containers-ignore Loop-Skips,array-hole */', ['loop-skips', 'array-hole']],
  ['//safe-containers-ignore loop-skips and array-hole as meant\r', ['loop-skips', 'array-hole']],
  ['// safe-containers-ignore loop-skip', ['loop-skip']],
  ['// safe-containers-ignore-me', undefined],
])('%j exempts %j', (line, expected) => {
  expect(exemptionIn(line)).toEqual(expected);
});

const sort = (words) => `// safe-containers-ignore ${words}\n[9, 80].sort(); // @used`;

test('a comment that names codes exempts those and no other', async () => {
  await expectSilence(sort('loop-skips, numeric-default-sort -- versions'));
  await expectReport('numeric-default-sort', sort('loop-skips -- another'));
  await expectReport('numeric-default-sort', sort('numeric-default-srot'));
});

test('it may stand above either guilty line', async () => {
  const program = (first, second) => `const a = [1, 2, 3];
    // safe-containers-ignore ${first}
    for (const x of a) // @used
      // safe-containers-ignore ${second}
      if (x === 1) a.shift(); // @invalidated`;
  await expectSilence(program('loop-skips', 'array-hole'));
  await expectSilence(program('array-hole', 'loop-skips'));
  await expectReport('loop-skips', program('array-hole', 'array-hole'));
});

test('it exempts a container’s call too, and a misspelt code is pointed out', () => {
  const v = new checked.Vector([1]);
  // safe-containers-ignore index-out-of-range -- goes on as release would
  expect(v.get(5)).toBeUndefined();
  // safe-containers-ignore index-out-of-rang
  const { message } = catchViolation(() => v.get(5));
  expect(message).toMatch(/note +.* "index-out-of-rang"; the code is index-out-of-range/);
});
