import { expect, test } from 'vitest';
import { expectReport, expectSilence } from '../../../support/instrument.js';

const program = (code: string) =>
  `const a = [1, 2], n = 2, out = [], o = { sum: 0 }; let sum = 0; ${code}`;

test.each([
  'for (let i = 0; i <= n; i++) sum += a[i];',
  'sum = Math.max(sum, a[n]); log(sum >> 8);',
  'a[n]++;',
  'o.sum -= a[-1];',
  'out[0] = a[n] * 2;',
  'out.push(a[n] - a[n - 1]);',
  'log({ rise: a[n] - 1 });',
  'const next = a[n]; log(0); sum += next;',
  'const half = a[n] / 2; log({ half });',
  'const mean = () => (a[1] + a[n]) / 2; log(mean());',
  'log(a.map((x, i) => a[i + 1] - x));',
  'const f = new Float64Array(2); f[0] = f[n] + 1;',
])('a NaN that is kept is reported: %s', async (code) => {
  expect((await expectReport('index-out-of-range', program(code))).message).toMatch(/length 2/);
});

test.each([
  'log(a[n]); out.push(a[n]);',
  'sum += a[n] || 0; sum += (a[n] + 1) | 0;',
  'if (a[n] - a[1] > 0) sum++;',
  'const rise = a[n] - a[1]; if (rise > 0) sum += rise;',
  'const next = a[n]; if (n < a.length) sum += next;',
  'const next = a[n]; if (next === undefined) return; sum += next;',
  'sum += a[n]; if (Number.isNaN(sum)) sum = 0;',
  'for (let i = 0; i < n; i++) { let pair = a[i]; pair += a[i + 1]; if (pair > sum) sum = pair; }',
  'const rise = () => a[n] - 1; if (rise() > 0) sum++;',
  'log(a.map((x, i) => a[i + 1] - x).slice(0, -1));',
  'for (let i = 0; i < n; i++) out.push(a[i + 1] - a[i]); out.pop();',
  'const bytes = new Uint8Array(1); bytes[0] = a[n] * 2;',
  'a[n]++; if (isNaN(a[n])) a[n] = 1;',
  'a[n] = ++a[n] || 1; a[0]++;',
  'let text = ""; text += a[n];',
  'sum += [NaN][0]; sum += [, 1][0]; sum += o[n];',
])('is legal: %s', (code) => expectSilence(program(code)));
