import { test } from 'vitest';
import { expectReport, expectSilence } from '../../../support/instrument.js';

test.each([
  'a.concat([3]);',
  'a.slice(0, 1);',
  '[3].forEach((x) => a.concat(x));',
  'a.toSorted();',
  'a.toReversed(), log(a);',
  'a?.toSpliced(0, 1);',
  'a.with(0, 9);',
])('%s is reported', async (code) => {
  await expectReport('result-discarded', `const a = [1, 2]; ${code}`);
});

test.each([
  'log(a.concat([3]));',
  'a.slice();',
  '"ab".slice(1); ({ concat: log }).concat(1);',
  'try { a.with(9, 0); } catch {}',
  'const expect = (f) => f(); expect(() => { a.toSorted(); });',
  'void a.concat(1);',
])('is legal: %s', (code) => expectSilence(`const a = [1, 2]; ${code}`));
