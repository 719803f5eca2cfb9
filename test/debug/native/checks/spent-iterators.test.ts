import { test } from 'vitest';
import { expectReport, expectSilence } from '../../../support/instrument.js';

const SOURCES = [
  'new Map([[1, 2]]).keys()',
  '[1].values()',
  '(function* () { yield 1; })()',
  '"1".matchAll(/1/g)',
];
const PASSES = [
  'for (const x of it) n++;',
  'log([...it].length);',
  'Math.max(0, ...it);',
  'log(Array.from(it).length);',
  'new Set(it);',
];

test.each(SOURCES)('a second pass over %s is reported', async (source) => {
  for (const first of PASSES)
    for (const second of PASSES)
      await expectReport(
        'iterator-spent',
        `const it = ${source}; let n = 0;\n${first} // @invalidated\n${second} // @used`,
      );
});

test('an inner loop that is spent after the first outer pass is reported', async () => {
  await expectReport(
    'iterator-spent',
    'const o = { it: [1].values() }; for (const a of [1, 2]) for (const b of o.it) log(a, b); // @invalidated',
  );
});

test.each([
  'for (const x of it) if (x > 5) break; log([...it]);',
  'for (const x of it) if (x === 1) break; log([...it], [...it]);',
  'await Promise.all([1, 2, 3].map(async () => { for (const x of it) await log(x); }));',
  'await Promise.all([1, 2].map(async () => { for (const x of it) if (x > 5) await log(x); }));',
  'const expect = log; log([...it]); expect([...it]);',
  'const none = [].values(); log([...none], [...none]);',
  'const set = new Set([1]); log([...set]); set.clear(); log([...set], Array.from(set));',
  'const q = [1], own = { __proto__: it, next: () => ({ done: !q.length, value: q.pop() }) }; log([...own], [...own]);',
  'const g = (function* () { try { yield 1; } finally { log("closed"); } })(); try { for (const x of g) throw x; } catch {}',
])('is legal: %s', (code) => expectSilence(`const it = [1, 2].values(); ${code}`));

test('an iterator that the file does not declare is followed too', () =>
  expectReport(
    'iterator-spent',
    `globalThis.undeclared = [1].values();
    Array.from(undeclared); // @invalidated
    try { Array.from(undeclared); } finally { delete globalThis.undeclared; } // @used`,
  ));
