import { expect, test } from 'vitest';
import { expectReport, expectSilence } from '../../../support/instrument.js';

const program = (code: string) =>
  `const a = [1, 2, 3], find = (x) => a.indexOf(x); ${code}; return a;`;

test.each([
  'a.splice(a.indexOf(9), 1)',
  'log(a.toSpliced(a.indexOf(9), 1))',
  'a.splice(a.lastIndexOf(9))',
  'a.splice(a.findIndex((x) => x === 9), 1, 0)',
  'a.splice(a.findIndex((x) => log(x) === 9), 1)',
  'a.splice(a.findLastIndex((x) => x === 9), 1)',
  'const i = a.indexOf(9); a.splice(i, 1)',
  'let i = 0; i = a.indexOf(9); if (i !== 0) a.splice(i, 1)',
  'a.splice(find(9), 1)',
  'let i = [0].indexOf(9); a.splice(i, 1)',
  'a.splice("abc".search(/z/), 1)',
  'const _ = { findIndex: () => -1 }; a.splice(_.findIndex(a, 9), 1)',
  'function place(x) { for (let k = 0; k < 3; k++) if (a[k] === x) return k; return -1; } a.splice(place(9), 1)',
  'function place(x) { return a.map(String).indexOf(x); } const i = place(9); a.splice(i, 1)',
  'let i = -1; for (let k = 0; k < 3; k++) if (a[k] === 9) i = k; a.splice(i, 1)',
  'let i = -1; a.forEach((x, k) => { if (x === 9) i = k; }); a.splice(i, 1)',
  'const removeAt = (i) => a.splice(i, 1); removeAt([0].indexOf(9))',
  'const { splice: s } = a, i = find(9); s.call(a, i, 1)',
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
  'const last = () => -1; [0].indexOf(9); a.splice(last(), 1)',
  'const removeAt = (i) => a.splice(i, 1); log([0].indexOf(9)); removeAt(-1)',
  'const removeAt = (i) => i >= 0 && a.splice(i, 1); removeAt([0].indexOf(9))',
  'let i = -1; for (let k = 0; k < 3; k++) if (a[k] === 9) i = k; if (i > -1) a.splice(i, 1)',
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
