import { expect, test } from 'vitest';
import { PoolAllocator } from '../../../src/entries/release.js';

test('a freed block serves any kind and count of its size class, and no larger class', () => {
  const pool = new PoolAllocator();
  const freed = pool.allocate(Uint8Array, 33);
  pool.deallocate(freed, 33);
  expect(pool.allocate(Uint8Array, 65).byteOffset).not.toBe(freed.byteOffset);
  const block = pool.allocate(Float64Array, 8);
  expect(block.buffer).toBe(freed.buffer);
  expect(block.byteOffset).toBe(freed.byteOffset);
});

test('a block above the largest class has a buffer of its own, which is not kept', () => {
  const pool = new PoolAllocator({ largestClass: 64, chunkSize: 128 });
  expect(pool.allocate(Uint8Array, 64).buffer.byteLength).toBe(128);
  const large = pool.allocate(Uint8Array, 65);
  expect(large.buffer.byteLength).toBe(65);
  pool.deallocate(large, 65);
  expect(pool.allocate(Uint8Array, 65).buffer).not.toBe(large.buffer);
});

test('the end of a chunk that is too short for one request serves smaller ones', () => {
  const pool = new PoolAllocator({ largestClass: 64, chunkSize: 64 });
  const { buffer } = pool.allocate(Uint8Array, 8);
  expect(pool.allocate(Uint8Array, 64).buffer).not.toBe(buffer);
  const rest = [8, 16, 32].map((bytes) => pool.allocate(Uint8Array, bytes));
  expect(rest.map((block) => block.buffer === buffer && block.byteOffset)).toEqual([8, 16, 32]);
});

test.each([
  ...[4, 100, NaN, '64', 64n, 2 ** 31].map((largestClass) => ({ largestClass })),
  ...[1024, 300_000, 1024n].map((chunkSize) => ({ chunkSize })),
])('bad tuning is a RangeError that names the option: %o', (options) => {
  expect(() => new PoolAllocator(options)).toThrow(RangeError);
  expect(() => new PoolAllocator(options)).toThrow(`${Object.keys(options)} is `);
});
