import { describe, expect, test, vi } from 'vitest';
import { describeInModes } from '../../support/modes.js';
import { exhaust, freeAll } from './support/blocks.js';

const BOUNDED = {
  ArrayAllocator: (options) => [new ArrayBuffer(1024), options],
  MallocAllocator: (options) => [
    new WebAssembly.Memory({ initial: 1, maximum: 1 }),
    { heapBase: 64_512, ...options },
  ],
  MtAllocator: (options) => [{ size: 1024, chunkSize: 128, ...options }],
};

describeInModes(['release', 'debug'], 'out of room', (library) => {
  describe.each(Object.keys(BOUNDED))('%s', (name) => {
    /** Filled with 16 blocks of 64 bytes. */
    function full(onExhausted = () => {}) {
      const callback = vi.fn();
      const allocator = new library[name](...BOUNDED[name]({ onExhausted: callback }));
      const blocks = exhaust(allocator, 64);
      expect([blocks.length, callback.mock.calls]).toEqual([16, [[64]]]);
      callback.mockClear().mockImplementation(onExhausted);
      return { allocator, blocks, callback };
    }

    test('it is an AllocationError that names the request, and freeing cures it', () => {
      const allocator = new library[name](...BOUNDED[name]());
      const blocks = exhaust(allocator, 64);
      expect(() => allocator.allocate(Float64Array, 8)).toThrow(library.AllocationError);
      expect(() => allocator.allocate(Float64Array, 8)).toThrow('Float64Array(8), 64 bytes');
      freeAll(allocator, blocks);
      expect(exhaust(allocator, 64)).toHaveLength(16);
    });

    test('the request is tried again after onExhausted', () => {
      const { allocator, blocks, callback } = full(() => allocator.deallocate(blocks[3], 64));
      expect(allocator.allocate(Float64Array, 8).byteOffset).toBe(blocks[3].byteOffset);
      expect(callback.mock.calls).toEqual([[64]]);
    });

    test('onExhausted is called again for as long as it returns true', () => {
      const { allocator, callback } = full(() => callback.mock.calls.length < 3);
      expect(() => allocator.allocate(Uint8Array, 64)).toThrow(library.AllocationError);
      expect(callback).toHaveBeenCalledTimes(3);
    });

    test("an error from onExhausted is the caller's to catch", () => {
      const { allocator } = full(() => JSON.parse('{'));
      expect(() => allocator.allocate(Uint8Array, 64)).toThrow(SyntaxError);
    });

    test('a vector that cannot grow keeps its elements and iterators', () => {
      const { allocator, blocks } = full();
      allocator.deallocate(blocks[0], 64);
      const numbers = [1, 2, 3, 4, 5, 6, 7, 8];
      const vector = new library.Vector(numbers, { allocator, storage: Float64Array });
      const first = vector.begin();
      expect(() => vector.pushBack(9)).toThrow(library.AllocationError);
      expect([first.value, [...vector]]).toEqual([1, numbers]);
    });

    test('an onExhausted that is not a function is refused', () => {
      expect(() => new library[name](...BOUNDED[name]({ onExhausted: true }))).toThrow(
        'onExhausted is of type boolean; it must be a function',
      );
    });
  });

  test.each(['NewAllocator', 'PoolAllocator', 'BitmapAllocator'])(
    "%s turns the engine's refusal into an AllocationError",
    (name) => {
      class Refused extends Float64Array {
        constructor() {
          super(0);
          throw new RangeError('Array buffer allocation failed');
        }
      }
      expect(() => new library[name]().allocate(Refused, 1e6)).toThrow(library.AllocationError);
    },
  );
});
