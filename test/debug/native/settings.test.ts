import { expect, test } from 'vitest';
import { expectReport, expectSilence, run } from '../../support/instrument.js';

const FAULTS = [
  ['loop-skips', 'for (const x of a) a.shift();', false],
  ['numeric-default-sort', 'a.sort();', false],
  ['comparator-invalid', 'a.sort((p, q) => p > q);', false],
  ['comparator-invalid', 'a.sort((p, q) => (p < q ? -1 : 0));', false],
  ['splice-not-found', 'a.splice(a.indexOf(0), 1);', true],
  ['index-out-of-range', 'a[NaN] = 0;', true],
] as const;
const ARRAY = 'const a = [9, 100, 80];';

test.each(FAULTS)('assertions mode keeps only the cheap checks: %s', async (code, fault, kept) => {
  const setup = { mode: 'assertions' } as const;
  await (kept ? expectReport(code, ARRAY + fault, setup) : expectSilence(ARRAY + fault, setup));
});

test.each(FAULTS)('%s can be disabled, or ignored for one line', async (code, fault) => {
  await expectSilence(ARRAY + fault, { disable: [code] });
  await expectSilence(`${ARRAY}\n// safe-containers-ignore: on purpose\n${fault}`);
  const { violations } = await run(`// safe-containers-ignore\n${ARRAY}\n${fault}`);
  expect(violations[0].code).toBe(code);
});

test('the comment also works above the mutation of an array that is looped over', async () => {
  await expectSilence(`${ARRAY} for (const x of a) {\n// safe-containers-ignore\na.shift(); }`);
});

test.each(FAULTS.slice(1))('a thrown %s leaves the array as it was', async (code, fault) => {
  const source = `${ARRAY} try { ${fault} } finally { log({ ...a }); }`;
  const { error, trace } = await run(source, { onViolation: 'throw' });
  expect(error).toMatchObject({ code });
  expect(trace[0]).toEqual({ 0: 9, 1: 100, 2: 80 });
});
