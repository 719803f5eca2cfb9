import { test } from 'vitest';
import { expectReport, expectSilence } from '../../../support/instrument.js';

const program = (code: string) =>
  `const a = [1, 2], isOdd = async (x) => x % 2, __awaiter = async () => {}; return ${code};`;

test.each([
  ...['filter', 'some', 'every', 'find', 'findIndex', 'findLast'].map(
    (name) => `a.${name}(async (x) => x > 1)`,
  ),
  'a.sort(async (p, q) => p - q)',
  'a.filter((x) => new Promise((done) => done(x)))',
  'a.filter(isOdd)',
  'a.filter((x) => isOdd(x))',
  'a.filter((x) => Promise.resolve(x).then(Boolean))',
  'a.filter(function (x) { return __awaiter(this, x); })',
])('%s is reported', async (code) => {
  await expectReport('async-callback', program(code));
});

test.each([
  'a.forEach(isOdd)',
  'Promise.all(a.map(isOdd))',
  '[isOdd(1), null].filter((job) => job).length',
  'a.filter((x) => new Map([[1, isOdd(1)]]).get(x))',
  '[].filter(isOdd)',
  '({ filter: (f) => f(1) }).filter(isOdd)',
  'a.filter((x) => ({ isOdd: () => true }).isOdd(x))',
])('is legal: %s', (code) => expectSilence(program(code)));
