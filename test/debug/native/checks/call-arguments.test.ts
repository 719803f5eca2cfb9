import { test } from 'vitest';
import { expectReport, expectSilence } from '../../../support/instrument.js';

const program = (code: string) =>
  `const a = ['a', 'b', 'c', 'd'], item = { id: 1 }, at = 1; return ${code};`;

test.each([
  ['argument-invalid', 'a.splice(item, 1)'],
  ['argument-invalid', 'a.splice(a[2], 1)'],
  ['argument-invalid', 'a.splice(item.index, 1)'],
  ['argument-invalid', 'a.splice(at, at + 1)'],
  ['argument-invalid', 'a.splice(a.indexOf("b"), a.indexOf("c"))'],
  ['argument-invalid', '["1", "2"].map(parseInt)'],
  ['argument-invalid', '[10, 10, 10].map(Number.parseInt)'],
  ['array-hole', 'new Array(3).map((_, i) => i)'],
  ['array-hole', '(() => { const b = Array(2); return b.map(log); })()'],
  ['array-hole', 'Array(at).forEach(log)'],
] as const)('%s: %s', async (code, misuse) => {
  await expectReport(code, program(misuse));
});

test.each([
  'a.splice("1", 1)',
  'a.splice([at], 1)',
  'a.splice({ valueOf: () => log(1) }, 1)',
  'a.splice(item.index, 0, "x")',
  'a.splice(at, a.length - at)',
  'a.splice(at, at + 9)',
  'a.splice(1, a.indexOf("c"))',
  '["7"].map(parseInt)',
  'new Array(3).fill().map((_, i) => i)',
  'Array("x").map(log)',
])('is legal: %s', (code) => expectSilence(program(code)));
