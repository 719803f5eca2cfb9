import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { survivors } from '../../support/gc.js';
import { ALL_MODES, describeInModes } from '../../support/modes.js';

const OURS = 'SAFE_CONTAINERS_FORCE_NEW';
const GNU = 'GLIBCXX_FORCE_NEW';

beforeEach(() => void vi.stubEnv(OURS, undefined).stubEnv(GNU, undefined));
afterEach(() => void vi.unstubAllEnvs());

const SETTINGS = [
  { variables: {}, isForced: false },
  { variables: {}, forceNew: true, isForced: true },
  { variables: { [OURS]: '1' }, isForced: true },
  { variables: { [OURS]: ' "Yes"\r' }, isForced: true },
  { variables: { [OURS]: 'off' }, isForced: false },
  { variables: { [OURS]: '' }, isForced: false },
  { variables: { [GNU]: '0' }, isForced: true },
  { variables: { [GNU]: '' }, isForced: true },
  { variables: { [OURS]: '', [GNU]: '1' }, isForced: true },
  { variables: { [OURS]: '0', [GNU]: '1' }, isForced: false },
  { variables: { [OURS]: '1', [GNU]: '1' }, forceNew: false, isForced: false },
];

/** Frees one block or object of each pool, and keeps only a weak reference to its memory. */
function useOnce(library, options) {
  const allocators = [library.PoolAllocator, library.BitmapAllocator, library.MtAllocator].map(
    (Kind) => new Kind(options),
  );
  const references = allocators.map((allocator) => {
    const block = allocator.allocate(Float64Array, 4);
    allocator.deallocate(block, 4);
    return new WeakRef(block.buffer);
  });
  const objects = new library.ObjectPool({ create: () => ({ x: 0 }), ...options });
  const object = objects.acquire();
  references.push(new WeakRef(object));
  objects.release(object);
  return { pools: [...allocators, objects], references };
}

describeInModes(ALL_MODES, 'force new', (library) => {
  test('freed memory is retained without it, and released with it', async () => {
    const runs = SETTINGS.map(({ variables, forceNew }) => {
      for (const name of [OURS, GNU]) vi.stubEnv(name, variables[name]);
      return useOnce(library, { forceNew });
    });
    const retained = await survivors(runs.flatMap((run) => run.references));
    // Reading `runs` here keeps the pools alive across the collection.
    runs.forEach(({ pools }, n) => {
      const expected = pools.map(() => !SETTINGS[n].isForced);
      expect(retained.splice(0, pools.length), JSON.stringify(SETTINGS[n])).toEqual(expected);
    });
  });

  test('a value that is not understood is an error that names the variable', () => {
    vi.stubEnv(OURS, 'maybe');
    expect(() => new library.PoolAllocator()).toThrow(/SAFE_CONTAINERS_FORCE_NEW is "maybe"/);
  });

  describe('MtAllocator', () => {
    test('blocks stay shared', () => {
      const allocator = new library.MtAllocator({ forceNew: true });
      for (const count of [0, 1, 16, 1000]) {
        expect(allocator.allocate(Float64Array, count).buffer).toBeInstanceOf(SharedArrayBuffer);
      }
    });

    test.each([true, false])('one that joins a pool follows its setting, %s', (forceNew) => {
      const { buffer } = new library.MtAllocator({ forceNew });
      const joined = new library.MtAllocator({ buffer, forceNew: !forceNew });
      expect(joined.allocate(Uint8Array, 8).buffer === buffer).toBe(!forceNew);
    });
  });
});
