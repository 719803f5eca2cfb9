import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AllocationError, ArrayAllocator, Vector } from '../../../src/entries/release.js';
import { forAll } from '../../support/property.js';
import { exhaust, freeAll, times } from './support/blocks.js';

test('every aligned word of a view is used, and no byte outside it', () => {
  forAll(fc.tuple(fc.nat(17), fc.nat(70)), ([offset, length]) => {
    const bytes = new Uint8Array(96);
    const allocator = new ArrayAllocator(new DataView(bytes.buffer, offset, length));
    const words = times(12, (n) => n * 8).filter((at) => at >= offset && at + 8 <= offset + length);
    expect(allocator.maxSize(Float64Array)).toBe(words.length);
    for (const block of exhaust(allocator, 8)) block.fill(1);
    expect([...bytes]).toEqual(times(96, (at) => Number(words.includes(at - (at % 8)))));
  });
});

test.each([ArrayBuffer, SharedArrayBuffer])("blocks lie in the caller's own %o", (Kind) => {
  const buffer = new Kind(64);
  expect(new ArrayAllocator(buffer).allocate(Float64Array, 8).buffer).toBe(buffer);
});

test('freed neighbours coalesce: a request fails only if no gap is wide enough', () => {
  const steps = fc.array(fc.tuple(fc.boolean(), fc.integer({ min: 1, max: 24 })), {
    size: 'large',
  });
  forAll(steps, (steps) => {
    const allocator = new ArrayAllocator(new ArrayBuffer(64 * 8));
    const taken = new Uint8Array(64);
    const mark = (block, value) =>
      taken.fill(value, block.byteOffset / 8, block.byteOffset / 8 + block.length);
    const live = [];
    for (const [isFree, n] of steps) {
      if (isFree && live.length > 0) {
        const [block] = live.splice(n % live.length, 1);
        allocator.deallocate(block, block.length);
        mark(block, 0);
      } else if (taken.join('').includes('0'.repeat(n))) {
        live.push(allocator.allocate(Float64Array, n));
        mark(live.at(-1), 1);
      } else expect(() => allocator.allocate(Float64Array, n)).toThrow(AllocationError);
    }
    freeAll(allocator, live);
    expect(allocator.allocate(Float64Array, 64).byteOffset).toBe(0);
  });
});

test('reset frees every block, and changes the generation', () => {
  const allocator = new ArrayAllocator(new ArrayBuffer(64));
  const { generation } = allocator;
  exhaust(allocator, 8);
  allocator.reset();
  expect(allocator.generation).not.toBe(generation);
  expect(exhaust(allocator, 64)).toHaveLength(1);
});

test('a container from before a reset cannot free the room of a newer block', () => {
  const allocator = new ArrayAllocator(new ArrayBuffer(64));
  const old = new Vector([1, 2], { allocator, storage: Float64Array });
  allocator.reset();
  allocator.allocate(Float64Array, 8);
  old[Symbol.dispose]();
  expect(exhaust(allocator, 8)).toEqual([]);
});

test('an Array and an empty block need no room in the arena', () => {
  const allocator = new ArrayAllocator(new ArrayBuffer(0));
  expect(allocator.allocate(Array, 100)).toHaveLength(100);
  expect(allocator.allocate(Uint8Array, 0)).toHaveLength(0);
});

test.each([undefined, null, 64, [[]], { byteLength: 8 }])('%o is refused as an arena', (arena) => {
  expect(() => new ArrayAllocator(arena)).toThrow(TypeError);
});
