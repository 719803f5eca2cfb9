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
  const source = `${GROWN} try { ${code} } catch {} // @invalidated`;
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

test('a DataView of memory that grew is reported, and one that was made anew is not', async () => {
  const source =
    'const memory = new WebAssembly.Memory({ initial: 1 }); let cells = new DataView(memory.buffer); memory.grow(1);';
  await expectReport(
    'view-detached',
    `${source} // @invalidated\ntry { cells.getUint8(0); } catch {} // @used`,
  );
  await expectSilence(`${source} cells = new DataView(memory.buffer); cells.setUint8(0, 1);`);
});

test('only the line that took this view’s memory is named', async () => {
  const use = '\nview[0] = 1; // @used';
  await expectReport('view-detached', `${GROWN} // @invalidated\nmemory.grow(1);${use}`);
  await expectReport('view-detached', GROWN.replace('.grow', '["gr" + "ow"]') + use);
  await expectReport(
    'view-detached',
    `const view = new Uint8Array(1), { port1 } = new MessageChannel();
    port1.postMessage(view, [view.buffer]); port1.close(); // @invalidated${use}`,
  );
  await expectSilence(
    'log(new WebAssembly.Table({ initial: 1, element: "anyfunc" }).grow(1), { grow: log }.grow(2));',
  );
});

const POOLED = `let b; do b = Buffer.from([1, 2, 3, 4]); while (b['byte' + 'Offset'] === 0);`;

test.each([
  'new DataView(b.buffer).getUint32(0)',
  'new DataView({ b }.b.buffer, 0, 4).getUint8(1)',
  'new Uint8Array(b.buffer)',
  'new Int16Array(b.buffer, 0, b.length / 2)',
  'const whole = (part) => part.buffer; new Uint8Array(whole(b))',
  'const { length } = b, pool = b.buffer; new DataView(pool).getUint8(0)',
  'b.buffer.slice(0, 4)',
  'new TextDecoder().decode(b.buffer)',
])('a pooled Buffer that is read from the pool’s start is reported: %s', async (code) => {
  await expectReport('view-offset-ignored', POOLED + code);
});

test.each([
  'log(new DataView(b.buffer).getUint8(b.byteOffset))',
  'log(new DataView(b.buffer).getUint8(b["byte" + "Offset"]))',
  'log(new Uint8Array(b.buffer, b.byteOffset, b.length))',
  'log(new Uint8Array(b.buffer)[b.byteOffset])',
  'log(new Uint8Array(Buffer.alloc(4).buffer))',
  'log(b.buffer === b.buffer)',
])('is legal with a pooled Buffer: %s', (code) => expectSilence(POOLED + code));
