import { test } from 'vitest';
import { expectReport, expectSilence } from '../../support/instrument.js';

const ARRAYS = 'const a = [1, 2], bytes = new Uint8Array(2), o = { a };';
const GROWN = `const memory = new WebAssembly.Memory({ initial: 1 }), view = new Uint8Array(memory.buffer); memory.grow(1);`;
const pedantic = { mode: 'pedantic' } as const;

test.each([
  'a[-1] = 0',
  'a[0.5] += 1',
  'a[NaN]++',
  'o.a[a.indexOf(9)] = 0',
  '[a[-1]] = [0]',
  '({ x: a[-1] = 0 } = {})',
  'for (a[-1] of [0]);',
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
  ['index-out-of-range', 'log(a[-1])'],
  ['index-out-of-range', 'log(a[a.length])'],
  ['index-out-of-range', 'for (let i = 0; i < a.length; i++) log(a[i + 1])'],
  ['index-out-of-range', 'log(bytes[2])'],
  ['array-hole', 'delete a[0]; // @invalidated\n log(a[0]) // @used'],
  ['array-hole', 'a[5] = 0; // @invalidated\n log(a[3]) // @used'],
  ['view-offset-ignored', 'new DataView(bytes.subarray(1).buffer)'],
  ['view-offset-ignored', 'const part = bytes.subarray(1); Buffer.from(part.buffer)'],
] as const)('%s is for pedantic mode only: %s', async (violation, code) => {
  await expectSilence(`${ARRAYS} ${code}`);
  await expectReport(violation, `${ARRAYS} ${code}`, pedantic);
});

test.each([
  'delete a[0]; a[0] = 1; log(a[0])',
  'new DataView(bytes.buffer)',
  'const part = bytes.subarray(1); new DataView(part.buffer, part.byteOffset)',
])('pedantic mode allows %s', (code) => expectSilence(`${ARRAYS} ${code}`, pedantic));

test.each([
  'view[0] = 1',
  'log(view[0])',
  'view.set([1])',
  'view.slice()',
  'new Uint8Array(9).set(view)',
  'new Uint8Array(view)',
  'new TextDecoder().decode(view)',
  'const sent = new Int32Array(1); structuredClone(sent, { transfer: [sent.buffer] }); sent[0]',
])('a detached view is reported: %s', async (code) => {
  const source = `${GROWN} try { ${code} } catch {}`;
  await expectReport('view-detached', source);
  await expectReport('view-detached', source, pedantic);
});

test.each([
  'log(view.length, view.byteLength, view[Symbol.toPrimitive])',
  'new Uint8Array(memory.buffer)[0] = 1',
  'new Map().set(view, 1)',
  'log(new Uint8Array(0)[0])',
])('is legal after memory grew: %s', (code) => expectSilence(`${GROWN} ${code}`));
