import { expect, test } from 'vitest';
import { checked, describeInModes, TRACKING_MODES } from '../../support/modes.js';
import { catchViolation, expectViolation } from '../../support/violations.js';

const { ArrayAllocator, DebugAllocator, Vector } = checked;

describeInModes(TRACKING_MODES, 'after an arena’s reset', () => {
  const vectorIn = (allocator, items) => new Vector(items, { allocator, storage: Int32Array });

  test('its containers and their iterators are dead, and their neighbours safe', () => {
    const arena = new ArrayAllocator(new ArrayBuffer(256));
    const stale = vectorIn(arena, [1, 2]);
    const first = stale.begin();
    arena.reset(); // @reset
    const fresh = vectorIn(arena, [5, 6]);
    expectViolation('use-after-free', () => stale.set(0, 77), { freed: 'reset' });
    expectViolation('use-after-free', () => stale.get(0), { freed: 'reset' });
    expectViolation('use-after-free', () => [...stale], { freed: 'reset' });
    expectViolation('use-after-free', () => first.value, { freed: 'reset' });
    stale[Symbol.dispose]();
    expect([...fresh, ...vectorIn(arena, [8, 9])]).toEqual([5, 6, 8, 9]);
  });

  test('a container that held no block goes on', () => {
    const arena = new ArrayAllocator(new ArrayBuffer(256));
    const empty = vectorIn(arena, []);
    arena.reset();
    expect(empty.push(1)).toBe(1);
  });

  test('a DebugAllocator finds a write to an old block, but lets the buffer be wiped', () => {
    const buffer = new ArrayBuffer(256);
    const arena = new ArrayAllocator(buffer);
    const allocator = new DebugAllocator(arena);
    const block = allocator.allocate(Int32Array, 4);
    arena.reset();
    block[1] = 5;
    expect(catchViolation(() => allocator.verify()).code).toBe('use-after-free');
    new Uint8Array(buffer).fill(0);
    expect(() => allocator.verify()).not.toThrow();
  });
});
