import { describe, expect, test } from 'vitest';
import { TestAllocator } from '../../support/faults.js';
import { ALL_MODES, checked, describeInModes, unchecked } from '../../support/modes.js';
import { collectViolations, expectViolation } from '../../support/violations.js';

const { AllocationError, ArrayAllocator, DebugAllocator, NewAllocator } = checked;
const BOTH = { allocated: 'allocated', freed: 'freed' };

/** Writes at any index, as native code or a view of the whole buffer could. */
function poke(block, index) {
  if (Array.isArray(block)) block[index] = 1;
  else new block.constructor(block.buffer)[block.byteOffset / block.BYTES_PER_ELEMENT + index] = 1;
}

describe.each([[Uint8Array], [Float64Array], [Array]])('blocks of %o', (kind) => {
  test('writing every element and freeing once is no misuse', () => {
    const inner = new TestAllocator();
    const heap = new DebugAllocator(inner, { quarantineBytes: 0 });
    for (const count of [0, 1, 7]) {
      const block = heap.allocate(kind, count).fill(1);
      expect([block.constructor, block.length]).toEqual([kind, count]);
      heap.verify();
      heap.deallocate(block, count);
    }
    heap.checkLeaks();
    expect(inner.live.size).toBe(0);
  });

  test.each([0, 4096])('a second free is double-free, with a quarantine of %i', (bytes) => {
    const heap = new DebugAllocator(undefined, { name: 'audio', quarantineBytes: bytes });
    heap.allocate(kind, 1);
    const block = heap.allocate(kind, 4); // @allocated
    heap.deallocate(block, 4); // @freed
    const { message } = expectViolation('double-free', () => heap.deallocate(block, 4), BOTH);
    expect(message).toContain(`#2, ${kind.name}(4)`);
    expect(message).toContain('DebugAllocator "audio", 1 live block');
  });

  test('a copy, a non-block and another allocator’s block are foreign', () => {
    const heap = new DebugAllocator();
    const block = heap.allocate(kind, 4);
    for (const other of [block.slice(), new DebugAllocator().allocate(kind, 4), null, 7]) {
      expectViolation('foreign-block', () => heap.deallocate(other, 4));
    }
    heap.deallocate(block, 4);
  });

  test('a wrong count is size-mismatch, and leaves the block live', () => {
    const heap = new DebugAllocator();
    const block = heap.allocate(kind, 4); // @a
    for (const count of [3, 5, '4', undefined]) {
      expectViolation('size-mismatch', () => heap.deallocate(block, count), { allocated: 'a' });
    }
    heap.deallocate(block, 4);
  });

  test.each([-1, 4, 5])('a write at %i of 4 is found by verify and by deallocate', (index) => {
    const heap = new DebugAllocator();
    const block = heap.allocate(kind, 4); // @a
    poke(block, index);
    const { message } = expectViolation('buffer-overrun', () => heap.verify(), { allocated: 'a' });
    expect(message).toContain(`${index < 0 ? 'before its start' : 'its end'}, at index ${index},`);
    heap.verify();
    poke(block, index);
    expectViolation('buffer-overrun', () => heap.deallocate(block, 4), { allocated: 'a' });
    heap.deallocate(block, 4);
  });

  test('a write after free is found by verify, and on leaving the quarantine', () => {
    const heap = new DebugAllocator(undefined, { quarantineBytes: 1 });
    const block = heap.allocate(kind, 4); // @allocated
    const other = heap.allocate(kind, 4);
    heap.deallocate(block, 4); // @freed
    heap.verify();
    block[3] = 1;
    expect(expectViolation('use-after-free', () => heap.verify(), BOTH).message).toMatch(/index 3/);
    block[0] = 1;
    expectViolation('use-after-free', () => heap.deallocate(other, 4), BOTH);
    heap.checkLeaks();
  });

  test('the quarantine is bounded', () => {
    const inner = new TestAllocator();
    const heap = new DebugAllocator(inner, { quarantineBytes: 10_000 });
    for (const count of [0, 1, 200]) {
      for (let n = 0; n < 100; n++) heap.deallocate(heap.allocate(kind, count), count);
      expect(inner.live.size).toBeGreaterThan(1);
      expect(inner.live.size).toBeLessThan(10);
      expect(heap.stats().quarantinedBytes).toBeLessThanOrEqual(10_000);
    }
  });

  test('an inner allocator that breaks the contract is reported', () => {
    const over = (allocate) => new DebugAllocator(Object.assign(new NewAllocator(), { allocate }));
    const short = over((_, count) => new kind(count - 1));
    expectViolation('size-mismatch', () => short.allocate(kind, 4));
    for (const wrong of [new Int16Array(4), undefined]) {
      expectViolation('foreign-block', () => over(() => wrong).allocate(kind, 4));
    }
    let only;
    const repeating = over((_, count) => (only ??= new kind(count)));
    repeating.allocate(kind, 4);
    expectViolation('foreign-block', () => repeating.allocate(kind, 4));

    const seen = collectViolations(() => short.deallocate(short.allocate(kind, 4), 4));
    expect(seen.map(({ code }) => code)).toEqual(['size-mismatch']);
  });
});

test('inner blocks may touch, but not overlap', () => {
  const buffer = new ArrayBuffer(256);
  const offsets = [0, 40, 79];
  const allocate = (kind, count) => new kind(buffer, offsets.shift(), count);
  const heap = new DebugAllocator(Object.assign(new NewAllocator(), { allocate }));
  heap.allocate(Uint8Array, 8);
  heap.allocate(Uint8Array, 8);
  expectViolation('foreign-block', () => heap.allocate(Uint8Array, 8));
});

test('fresh bytes are 0xCD, guards 0xFD and freed bytes 0xDD', () => {
  const heap = new DebugAllocator();
  const block = heap.allocate(Uint16Array, 2);
  const around = (byte) => [
    ...Array(16).fill(0xfd),
    ...Array(4).fill(byte),
    ...Array(16).fill(0xfd),
  ];
  expect(block.byteOffset).toBe(16);
  expect([...new Uint8Array(block.buffer)]).toEqual(around(0xcd));
  heap.deallocate(block, 2);
  expect([...new Uint8Array(block.buffer)]).toEqual(around(0xdd));
});

test('popping a freed Array is a write', () => {
  const heap = new DebugAllocator();
  const block = heap.allocate(Array, 4); // @allocated
  heap.deallocate(block, 4); // @freed
  block.pop();
  expectViolation('use-after-free', () => heap.verify(), BOTH);
});

test('a block whose buffer was transferred can still be freed', () => {
  const heap = new DebugAllocator(undefined, { quarantineBytes: 0 });
  const block = heap.allocate(Uint8Array, 4);
  structuredClone(block, { transfer: [block.buffer] });
  heap.deallocate(block, 4);
  expect(heap.stats().liveBlocks).toBe(0);
});

test('a bad kind, count or mark is argument-invalid', () => {
  const heap = new DebugAllocator();
  for (const count of [-1, 0.5, NaN]) {
    expectViolation('argument-invalid', () => heap.allocate(Uint8Array, count));
  }
  expectViolation('argument-invalid', () => heap.allocate(Map, 1));
  expectViolation('argument-invalid', () => heap.checkLeaks('start'));
});

describe('over an arena', () => {
  test('the quarantine gives way when room runs out', () => {
    const heap = new DebugAllocator(new ArrayAllocator(new ArrayBuffer(256)));
    const most = heap.maxSize(Uint8Array);
    for (const count of [8, 8, most, 100, most]) {
      heap.deallocate(heap.allocate(Uint8Array, count), count);
    }
    heap.allocate(Uint8Array, most);
    expect(() => heap.allocate(Uint8Array, 1)).toThrow(AllocationError);
  });

  test('what onExhausted frees is usable at once', () => {
    const onExhausted = () => cache.length > 0 && (heap.deallocate(cache.pop(), 32), true);
    const heap = new DebugAllocator(new ArrayAllocator(new ArrayBuffer(256), { onExhausted }));
    const cache = [1, 2, 3, 4].map(() => heap.allocate(Uint8Array, 32));
    heap.allocate(Uint8Array, 32);
    expect(cache.length).toBe(3);
  });

  test('reset frees every block, and later blocks are still checked', () => {
    const arena = new ArrayAllocator(new ArrayBuffer(256));
    const heap = new DebugAllocator(arena);
    const old = heap.allocate(Uint8Array, 8);
    heap.deallocate(heap.allocate(Uint8Array, 8), 8);
    arena.reset();
    heap.checkLeaks();
    heap.allocate(Uint8Array, 200).fill(1); // @a
    heap.deallocate(old, 8);
    heap.verify();
    expect(heap.stats()).toMatchObject({ liveBlocks: 1, liveBytes: 200, quarantinedBytes: 0 });
    expectViolation('memory-leak', () => heap.checkLeaks(), { allocated: 'a' });
  });
});

describe('checkLeaks', () => {
  test('groups by site, most bytes first', () => {
    const heap = new DebugAllocator();
    for (let n = 0; n < 3; n++) heap.allocate(Uint8Array, 10);
    heap.allocate(Float64Array, 100); // @a
    const { message } = expectViolation('memory-leak', () => heap.checkLeaks(), { allocated: 'a' });
    expect(message).toMatch(/^4 blocks \(830 bytes\) were never freed/);
    expect(message).toMatch(
      /1 block \(800 bytes\), #4\n.*Uint8Array, 10.* 3 blocks \(30 bytes\), the first is #1/,
    );
  });

  test('given a mark, covers only later blocks', () => {
    const heap = new DebugAllocator();
    heap.allocate(Array, 100);
    const mark = heap.mark();
    heap.checkLeaks(mark);
    heap.allocate(Array, 1); // @a
    expectViolation('memory-leak', () => heap.checkLeaks(mark), { allocated: 'a' });
  });

  test('still counts with tracing off', () => {
    const heap = new DebugAllocator();
    checked.withOptions({ trace: 'off' }, () => [heap.allocate(Array, 1), heap.allocate(Array, 1)]);
    const { message } = expectViolation('memory-leak', () => heap.checkLeaks());
    expect(message).toContain('(line not recorded)   2 blocks (16 bytes)');
  });
});

test('in release it counts, and passes blocks through untouched', () => {
  const inner = new TestAllocator();
  const heap = new unchecked.DebugAllocator(inner);
  const block = heap.allocate(Uint16Array, 2);
  expect([inner.live.get(block), block.byteOffset, ...block]).toEqual([2, 0, 0, 0]);
  heap.checkLeaks();
  heap.verify();
  heap.deallocate(block, 2);
  expect(inner.live.size).toBe(0);
  expect(heap.stats()).toMatchObject({ allocations: 1, liveBytes: 0, peakBytes: 4 });
});

describeInModes(ALL_MODES, 'DebugAllocator', (library) => {
  test('bad tuning is an error', () => {
    expect(() => new library.DebugAllocator({})).toThrow(TypeError);
    expect(() => new library.DebugAllocator(undefined, { quarantineBytes: -1 })).toThrow(
      RangeError,
    );
  });
});
