import { expect, test } from 'vitest';
import { expectReport, expectSilence } from '../../../support/instrument.js';

const ARRAYS = 'const a = [1, 2], bytes = new Uint8Array(2), o = { a };';
const pedantic = { mode: 'pedantic' } as const;

test.each([
  'a[NaN]++',
  'const k = NaN; if (!a[0]) {} else a[k] = 1',
  'const k = NaN; a[k] = (a[k] ?? 0) + 1',
  '[a[NaN]] = [0]',
  '({ x: a[NaN] = 0 } = {})',
  'for (a[NaN] of [0]);',
  'bytes[2] = 0',
  'bytes[-1] |= 1',
  'Buffer.alloc(1)[0.5] = 0',
])('a write at no index is reported: %s', async (code) => {
  await expectReport('index-out-of-range', `${ARRAYS} ${code}`);
});

test.each([
  'a[2] = a[-0] = a["x"] = a[2 ** 32] = bytes[1] = 0',
  'const key = "-1"; a[key] = bytes[key] = a[Symbol()] = 0',
  'o[-1] = o[NaN] = new DataView(bytes.buffer)[9] = 0',
  'const b = new Array(3); b[2] = b[0] = b[1] = 0; log(b[1])',
  'log(new Uint8Array(0).slice())',
])('is legal in every mode: %s', async (code) => {
  await expectSilence(`${ARRAYS} ${code}`);
  await expectSilence(`${ARRAYS} ${code}`, pedantic);
});

test.each([
  ['index-out-of-range', 'a[-1] = 0'],
  ['index-out-of-range', 'a[0.5] += 1'],
  ['index-out-of-range', 'const k = NaN; if (!a[k]) { a[k] = 0; } a[k]++'],
  ['index-out-of-range', 'const k = NaN; if (o.a[k] === undefined) o.a[k] = []'],
  ['index-out-of-range', 'const k = NaN; (a[k] ??= []).push(1)'],
  ['index-out-of-range', 'const k = NaN; a[k] = a[k] || []'],
  ['index-out-of-range', 'const k = NaN; a[k] || (a[k] = [])'],

  ['index-out-of-range', 'for (const key of [-1, -7]) a[key] = key'],
  ['index-out-of-range', 'log(a[-1])'],
  ['index-out-of-range', 'log(a[a.length])'],
  ['index-out-of-range', 'for (let i = 0; i < a.length; i++) log(a[i + 1])'],
  ['index-out-of-range', 'log(bytes[2])'],
  ['array-hole', 'delete a[0]; // @invalidated\n log(a[0]) // @used'],
  ['array-hole', 'a[5] = 0; // @invalidated\n log(a[3]) // @used'],
] as const)('%s is for pedantic mode only: %s', async (violation, code) => {
  await expectSilence(`${ARRAYS} ${code}`);
  await expectReport(violation, `${ARRAYS} ${code}`, pedantic);
});

test.each(['delete a[0]; a[0] = 1; log(a[0])'])('pedantic mode allows %s', (code) =>
  expectSilence(`${ARRAYS} ${code}`, pedantic),
);

test('a base64 decoder may drop its padding, but not its first byte', async () => {
  const decoder = (size: number) =>
    `const b = new Uint8Array(${size}); for (let p = 0; p < 3; ) { b[p++] = 1 << 2; b[p++] = 0 << 4; b[p++] = 0 << 6; }`;
  await expectSilence(decoder(1));
  await expectReport('index-out-of-range', decoder(0));
});

test('the hint about -1 is given for -1 only', async () => {
  const reportAt = (index) =>
    expectReport('index-out-of-range', `const i = ${index}; new Uint8Array(2)[i] = 1;`);
  expect((await reportAt(-1)).message).toContain('a search');
  expect((await reportAt(11)).message).not.toContain('a search');
});
