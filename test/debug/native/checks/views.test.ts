import { test } from 'vitest';
import { expectReport, expectSilence } from '../../../support/instrument.js';

const GROWN = `const memory = new WebAssembly.Memory({ initial: 1 }), view = new Uint8Array(memory.buffer); memory.grow(1);`;
const PART = 'const bytes = new Uint8Array(2), part = bytes.subarray(1);';
const pedantic = { mode: 'pedantic' } as const;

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

test.each(['new DataView(bytes.subarray(1).buffer)', 'Buffer.from(part.buffer)'])(
  'an ignored offset is for pedantic mode only: %s',
  async (code) => {
    await expectSilence(PART + code);
    await expectReport('view-offset-ignored', PART + code, pedantic);
  },
);

test.each(['new DataView(bytes.buffer)', 'new DataView(part.buffer, part.byteOffset)'])(
  'pedantic mode allows %s',
  (code) => expectSilence(PART + code, pedantic),
);
