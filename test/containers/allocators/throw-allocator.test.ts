import { expect, test } from 'vitest';
import { TestAllocator } from '../../support/faults.js';
import { ALL_MODES, checked, describeInModes, unchecked } from '../../support/modes.js';

/** A character per allocation: `.` passed, `x` failed. */
function outcomes(allocator, count: number): string {
  const attempt = () => {
    try {
      allocator.deallocate(allocator.allocate(Uint8Array, 1), 1);
      return '.';
    } catch (error) {
      expect(error).toBeInstanceOf(unchecked.AllocationError);
      return 'x';
    }
  };
  return Array.from({ length: count }, attempt).join('');
}

describeInModes(ALL_MODES, 'ThrowAllocator', ({ ThrowAllocator, DebugAllocator }) => {
  const make = (options?) => new ThrowAllocator(new TestAllocator(), options);

  test('lets `limit` allocations pass, and can be armed again', () => {
    const allocator = make({ limit: 2 });
    expect(outcomes(allocator, 4)).toBe('..xx');
    allocator.limit = 1;
    expect(outcomes(allocator, 2)).toBe('.x');
    expect(allocator.failures).toBe(3);
    expect(outcomes(make(), 3)).toBe('...');
  });

  test('fails at its probability, alike for one seed, and names the seed', () => {
    const run = (seed) => outcomes(make({ probability: 0.25, seed }), 1000);
    expect(run(7)).toBe(run(7));
    expect(run(7)).not.toBe(run(8));
    expect(run(7).replaceAll('.', '').length / 1000).toBeCloseTo(0.25, 1);
    expect(() => make({ probability: 1, seed: 7 }).allocate(Array, 1)).toThrow('seed 7');
  });

  test('a DebugAllocator around it does not retry its failures', () => {
    const chancy = () => make({ probability: 0.5 });
    expect(outcomes(new DebugAllocator(chancy()), 50)).toBe(outcomes(chancy(), 50));
  });

  test('bad tuning is a RangeError that names the option', () => {
    for (const bad of [
      { limit: -1 },
      { limit: 0.5 },
      { probability: NaN },
      { probability: 2 },
      { seed: -1 },
    ]) {
      expect(() => make(bad)).toThrow(RangeError);
      expect(() => make(bad)).toThrow(Object.keys(bad)[0]);
    }
  });
});

test('the seed setting is the default seed', () => {
  const run = (library, seed?) =>
    outcomes(new library.ThrowAllocator(new TestAllocator(), { probability: 0.5, seed }), 50);
  expect(checked.withOptions({ seed: 9 }, () => run(checked))).toBe(run(unchecked, 9));
  expect(run(checked)).toBe(run(unchecked));
});
