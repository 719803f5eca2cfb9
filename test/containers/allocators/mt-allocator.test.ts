import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { MessageChannel, Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { describe, expect, test, vi } from 'vitest';
import { MtAllocator } from '../../../src/entries/release.js';
import { exhaust, freeAll, times } from './support/blocks.js';

const join = ({ buffer }) => new MtAllocator({ buffer });
const offsetsOf = (blocks) => blocks.map((block) => block.byteOffset);

describe('tuning', () => {
  test('the defaults are classes from 8 to 128 bytes, alignment 8 and chunks of 4 kB', () => {
    const allocator = new MtAllocator();
    const stride = (bytes) => {
      const [first, second] = offsetsOf(times(2, () => allocator.allocate(Uint8Array, bytes)));
      return second - first;
    };
    expect([1, 8, 9, 17, 33, 65, 128].map(stride)).toEqual([8, 8, 16, 32, 64, 128, 128]);
    const large = allocator.allocate(Uint8Array, 129).buffer;
    expect([large.constructor, large.byteLength]).toEqual([SharedArrayBuffer, 129]);
    const [own, other] = offsetsOf(times(2, () => join(allocator).allocate(Uint8Array, 1)));
    expect(other - own).toBe(4096);
  });

  test.each([8, 64, 512])('blocks start at a multiple of %i in every thread', (alignment) => {
    const allocator = join(new MtAllocator({ alignment, largestClass: 512, chunkSize: 1536 }));
    const blocks = times(600, (n) => allocator.allocate(Uint8Array, n + 1));
    expect(offsetsOf(blocks).filter((offset) => offset % alignment)).toEqual([]);
  });

  test.each([
    ...[4, 12, 256, 8n].map((alignment) => ({ alignment })),
    ...[0, 4, 24, '8'].map((smallestClass) => ({ smallestClass })),
    ...[4, 100, Infinity].map((largestClass) => ({ largestClass })),
    ...[64, 4100, NaN].map((chunkSize) => ({ chunkSize })),
    ...[100, 2 ** 31].map((size) => ({ size })),
    ...[0, 1.5, null].map((threads) => ({ threads })),
    ...[-1, 0.1, 101].map((headroom) => ({ headroom })),
  ])('bad tuning is a RangeError that names the option: %o', (options) => {
    expect(() => new MtAllocator(options)).toThrow(RangeError);
    expect(() => new MtAllocator(options)).toThrow(RegExp(`^${Object.keys(options)} is .+ must`));
  });

  test('a buffer that is not a pool is refused', () => {
    const buffers = [new ArrayBuffer(512), new SharedArrayBuffer(8), new SharedArrayBuffer(512), 1];
    for (const buffer of buffers) expect(() => join({ buffer })).toThrow('of an MtAllocator');
  });
});

describe('caches', () => {
  test.each(['flush', Symbol.dispose])('%s gives cached blocks to the others', (method) => {
    const allocator = new MtAllocator({ size: 4096 });
    const other = join(allocator);
    freeAll(allocator, [allocator.allocate(Uint8Array, 128)]);
    expect(exhaust(other, 128)).toHaveLength(0);
    allocator[method]();
    expect(exhaust(other, 128)).toHaveLength(32);
  });

  test.each([
    [undefined, 91],
    [0, 1],
    [50, 451],
  ])('with a headroom of %o, at most %i blocks are kept beside 900 in use', (headroom, kept) => {
    const allocator = new MtAllocator({ size: 128 * (900 + kept), chunkSize: 128, headroom });
    const blocks = exhaust(allocator, 128);
    const other = join(allocator);
    freeAll(allocator, blocks.splice(900));
    expect(exhaust(other, 128)).toHaveLength(0);
    freeAll(allocator, blocks.splice(899));
    expect(exhaust(other, 128).length).toBeGreaterThan(kept / 2);
  });

  test('a thread that only frees keeps at most one chunk', () => {
    const producer = new MtAllocator({ size: 10 * 4096 });
    freeAll(join(producer), exhaust(producer, 128));
    expect(exhaust(producer, 128).length).toBeGreaterThanOrEqual(9 * 32);
  });

  test('a thread beyond `threads` caches nothing, and disposal frees one place', () => {
    const first = new MtAllocator({ size: 4096, threads: 1 });
    const leftBy = (allocator) => {
      freeAll(allocator, [allocator.allocate(Uint8Array, 128)]);
      const blocks = exhaust(first, 128);
      freeAll(first, blocks);
      first.flush();
      allocator.flush();
      return blocks.length;
    };
    expect(leftBy(join(first))).toBe(32);
    first[Symbol.dispose]();
    first[Symbol.dispose]();
    expect(leftBy(join(first))).toBeLessThan(32);
    expect(leftBy(join(first))).toBe(32);
  });

  test('a thread with no cache does not take a whole chunk from the others for each block', () => {
    const first = new MtAllocator({ size: 4096, threads: 1 });
    const uncached = join(first);
    uncached.allocate(Uint8Array, 8);
    // Lets the other thread run just after this one has taken from the shared list.
    let taken = [];
    const { compareExchange } = Atomics;
    const spy = vi.spyOn(Atomics, 'compareExchange').mockImplementation((...args) => {
      spy.mockRestore();
      const old = compareExchange(...args);
      taken = exhaust(first, 8);
      return old;
    });
    uncached.allocate(Uint8Array, 8);
    expect(taken).toHaveLength(510);
  });
});

describe('worker threads', () => {
  const [THREADS, ROUNDS] = [4, 300];
  const [{ text: program }] = buildSync({
    entryPoints: [fileURLToPath(new URL('support/contention-worker.ts', import.meta.url))],
    bundle: true,
    platform: 'node',
    write: false,
  }).outputFiles;

  test.each([{ threads: 64 }, { threads: 2 }])(
    "they free each other's blocks with no overlap or loss: %o",
    async (tuning) => {
      const size = 2 ** 21;
      const allocator = new MtAllocator({ size, chunkSize: 256, ...tuning });
      const { buffer } = allocator;
      const owners = new Uint8Array(new SharedArrayBuffer(buffer.byteLength / 8));
      const arrivals = new Int32Array(new SharedArrayBuffer(16));
      const ring = times(THREADS, () => new MessageChannel());
      const workers = times(THREADS, (id) => {
        const [inbox, outbox] = [ring[id].port1, ring[(id + 1) % THREADS].port2];
        const shared = { buffer, owners, arrivals, threads: THREADS, rounds: ROUNDS };
        const workerData = { ...shared, id, inbox, outbox };
        return new Worker(program, { eval: true, workerData, transferList: [inbox, outbox] });
      });
      try {
        await Promise.all(workers.map((worker) => once(worker, 'exit')));
      } finally {
        await Promise.all(workers.map((worker) => worker.terminate()));
      }
      const handedOver = arrivals[3];
      expect(handedOver).toBe(THREADS * ROUNDS * 10);

      const all = [128, 64, 32, 16, 8].flatMap((bytes) => exhaust(allocator, bytes));
      expect(new Set(offsetsOf(all)).size).toBe(all.length);
      expect(all.reduce((sum, block) => sum + block.length, 0)).toBe(size);
    },
  );
});
