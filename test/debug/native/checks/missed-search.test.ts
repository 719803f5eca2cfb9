import { expect, test } from 'vitest';
import { expectReport, expectSilence } from '../../../support/instrument.js';

const program = (code: string) =>
  `const a = [1, 2, 3], find = (x) => a.indexOf(x); ${code}; return a;`;

test.each([
  'a.splice(a.indexOf(9), 1)',
  'a.splice(a.lastIndexOf(9))',
  'a.splice(a.findIndex((x) => x === 9), 1, 0)',
  'a.splice(a.findIndex((x) => log(x) === 9), 1)',
  'a.splice(a.findLastIndex((x) => x === 9), 1)',
  'const i = a.indexOf(9); a.splice(i, 1)',
  'let i = 0; i = a.indexOf(9); if (i !== 0) a.splice(i, 1)',
  'a.splice(find(9), 1)',
  'const o = { a }; o?.a.splice(o?.a.indexOf(9), 1)',
  '[].splice.call(a, [].indexOf.call(a, 9), 1)',
  'a.splice.apply(a, [a.indexOf(9), 1])',
])('a splice at a failed search is reported: %s', async (code) => {
  const { message } = await expectReport('splice-not-found', program(code));
  expect(message).toMatch(/removes +3/);
});

test.each([
  'a.splice(a.indexOf(2), 1)',
  'const i = a.indexOf(9); if (i !== -1) a.splice(i, 1)',
  'const i = a.indexOf(9); ~i && a.splice(i, 1)',
  'a.splice(a.indexOf(9) >>> 0, 1)',
  'a.splice(a.indexOf(9) + 1, 1)',
  'a.splice(a.indexOf(9), 0, 4)',
  'find(9); a.splice(-1, 1)',
  'find(9); const count = 1; a.splice(-count, count)',
  'const LAST = -1; find(9); (() => a.splice(LAST, 1))()',
  'let i = -1; a.splice(i, 1)',
  'let i = [0].indexOf(9); a.splice(i, 1)',
  'let i = -1; find(9); find(1); a.splice(i, 1)',
  'let i = -1; find(9); a.push(9); a.splice(i, 1)',
  'a.length = 0; a.splice(a.indexOf(9), 1)',
])('is legal: %s', (code) => expectSilence(program(code)));

test.each([
  'a[a.indexOf(9)] = 0',
  'a[find(9)] = 0',
  'const o = { a }; o.a[a.findIndex((x) => x === 9)] += 1',
  'a[["x"].indexOf("y")]++',
  'const i = "abc".indexOf("z"); if (i !== 0) a[i] = 0',
  'const i = a.indexOf(9); (() => { a[i] = 0; })()',
])('a write at a failed search is reported: %s', async (code) => {
  const { message } = await expectReport('index-out-of-range', program(code));
  expect(message).toMatch(/searched +.*snippet\.js:1:/);
});

test.each([
  'a[a.indexOf(2)] = 0',
  'find(9); a[-1] = 0',
  'const hash = () => -1; a[hash()] = 0',
  'find(9); const key = -2; a[key] = 0',
  'let i = [1].indexOf(1); i--; a[i] = 0',
  'let i = [1].indexOf(1); i = -1; a[i] = 0',
  'const table = {}; table[a.indexOf(9)] = 0',
])('a write at a negative key is legal: %s', (code) => expectSilence(program(code)));
