import { expect, test } from 'vitest';
import { BitmapAllocator } from '../../../src/entries/release.js';
import { survivors } from '../../support/gc.js';
import { freeAll, times } from './support/blocks.js';

const allocateMany = (allocator, count) => times(count, () => allocator.allocate(Int32Array, 3));

test('holes in any chunk are filled before another chunk is made', () => {
  const allocator = new BitmapAllocator({ blockSize: 12 });
  const blocks = allocateMany(allocator, 3072);
  const kept = blocks.filter((_, n) => n % 3 !== 0);
  const holes = blocks.filter((_, n) => n % 3 === 0);
  freeAll(allocator, holes);
  const live = [...kept, ...allocateMany(allocator, holes.length)];
  live.forEach((block, n) => block.fill(n));
  expect(live.every((block, n) => block.every((value) => value === n))).toBe(true);
  expect(new Set(live.map((block) => block.buffer)).size).toBe(3);
});

test('of the chunks that become empty, only one is kept', async () => {
  const allocator = new BitmapAllocator();
  const useThreeChunks = () => {
    const blocks = allocateMany(allocator, 3072);
    freeAll(allocator, blocks);
    return [0, 1024, 2048].map((n) => new WeakRef(blocks[n].buffer));
  };
  const chunks = useThreeChunks();
  expect(await survivors(chunks)).toEqual([false, false, true]);
  expect(allocator.allocate(Uint8Array, 1).buffer).toBe(chunks[2].deref());
});

test('only a request above the block size gets a buffer of its own', () => {
  const allocator = new BitmapAllocator();
  expect(allocator.allocate(Uint8Array, 64).buffer.byteLength).toBeGreaterThan(64);
  expect(allocator.allocate(Uint8Array, 65).buffer.byteLength).toBe(65);
});

test.each([0, -8, 1.5, '8', 2 ** 21])('a block size of %o is refused', (blockSize) => {
  expect(() => new BitmapAllocator({ blockSize })).toThrow(/blockSize is .*1 to 1048576/);
});
