import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeInModes } from '../../support/modes.js';
import { forAll } from '../../support/property.js';
import { bytesOf, freeAll, times } from './support/blocks.js';
import { heapModule, misaligningModule } from './support/wasm.js';

const caching = (name) => [
  { name, make: (library) => new library[name](), reuses: true },
  { name: `${name}, force new`, make: (library) => new library[name]({ forceNew: true }) },
];
const malloc = (name, source) => ({
  name: `MallocAllocator, ${name}`,
  make: (library) => new library.MallocAllocator(source()),
  reuses: true,
});

const ALLOCATORS = [
  { name: 'NewAllocator', make: (library) => new library.NewAllocator() },
  ...['PoolAllocator', 'BitmapAllocator', 'MtAllocator'].flatMap(caching),
  {
    name: 'ArrayAllocator',
    make: (library) => new library.ArrayAllocator(new Uint8Array(2 ** 21).subarray(3)),
    reuses: true,
  },
  malloc('bare memory', () => new WebAssembly.Memory({ initial: 0, maximum: 64 })),
  malloc("a module's heap", heapModule),
  malloc('a misaligning heap', misaligningModule),
];

const WRAPPERS = {
  bare: (_, inner) => inner,
  'in DebugAllocator': (library, inner) =>
    new library.DebugAllocator(inner, { quarantineBytes: 4096 }),
  'in ThrowAllocator': (library, inner) => new library.ThrowAllocator(inner, { limit: 1e9 }),
};

const KINDS = [
  ...[Array, Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array],
  ...[Uint32Array, Float32Array, Float64Array, BigInt64Array, BigUint64Array],
];

const request = fc.record({
  kind: fc.constantFrom(...KINDS),
  count: fc.oneof({ weight: 5, arbitrary: fc.nat(20) }, fc.nat(3000)),
});
/** A number frees a live block. */
const steps = fc.array(fc.oneof({ weight: 2, arbitrary: request }, fc.nat()), {
  maxLength: 60,
  size: 'max',
});

function cellsOf(allocator, block) {
  return Array.isArray(block) ? block : bytesOf(allocator.reattach?.(block) ?? block);
}

describeInModes(['release', 'debug'], 'the allocator contract', (library) => {
  describe.each(ALLOCATORS)('$name', ({ make, reuses }) => {
    describe.each(Object.keys(WRAPPERS))('%s', (wrapper) => {
      const create = () => WRAPPERS[wrapper](library, make(library));

      test('blocks have the right kind, length and alignment, and live ones never overlap', () => {
        const run = (steps) => {
          const allocator = create();
          const free = ({ block, count, stamp }) => {
            expect(cellsOf(allocator, block).every((cell) => cell === stamp)).toBe(true);
            allocator.deallocate(block, count);
          };
          const live = [];
          steps.forEach((step, index) => {
            if (typeof step === 'number') return live.splice(step % live.length, 1).forEach(free);
            const { kind, count } = step;
            const block = allocator.allocate(kind, count);
            const misalignment = kind === Array ? 0 : block.byteOffset % kind.BYTES_PER_ELEMENT;
            expect([block.constructor, block.length, misalignment]).toEqual([kind, count, 0]);
            cellsOf(allocator, block).fill(index + 1);
            live.push({ block, count, stamp: index + 1 });
          });
          live.forEach(free);
          allocator.checkLeaks?.();
        };
        forAll(steps, run, 6);
      });

      test(reuses ? 'freed room is reused' : 'every block is a fresh one', () => {
        const allocator = create();
        const places = new Map();
        for (let round = 0; round < 25; round++) {
          const blocks = times(4, () => allocator.allocate(Float64Array, 3));
          for (const { buffer, byteOffset } of blocks) {
            places.set(buffer, (places.get(buffer) ?? new Set()).add(byteOffset));
          }
          freeAll(allocator, blocks);
        }
        if (!reuses) return expect(places.size).toBe(100);
        expect([...places.values()].flatMap((offsets) => [...offsets]).length).toBeLessThan(10);
      });

      test('a count that is not a whole number within maxSize is refused', () => {
        const allocator = create();
        for (const kind of [Array, Float64Array]) {
          expect(allocator.maxSize(kind)).toSatisfy((max) => Number.isInteger(max) && max > 0);
          for (const count of [-1, 1.5, NaN, '3', undefined, Infinity, 2 ** 32]) {
            expect(() => allocator.allocate(kind, count), String(count)).toThrow(/count|maxSize/);
          }
        }
      });

      test('containers that share it keep their elements, and give all storage back', () => {
        const allocator = create();
        const numbers = times(150, (n) => n);
        const vectors = [Array, Float64Array, Uint8Array].map(
          (storage) => new library.Vector([], { allocator, storage }),
        );
        const text = new library.BasicString('', { allocator });
        const sets = [library.UnorderedSet, library.UnorderedMultiSet].map(
          (Kind) => new Kind([], { allocator }),
        );
        const maps = [library.UnorderedMap, library.UnorderedMultiMap].map(
          (Kind) => new Kind([], { allocator }),
        );
        for (const n of numbers) {
          for (const vector of vectors) vector.pushBack(n);
          text.append(String(n));
          for (const set of sets) set.insert(n);
          for (const map of maps) map.insert(n, -n);
        }
        for (const sequence of [...vectors, text]) sequence.shrinkToFit();
        for (const table of [...sets, ...maps]) table.rehash(512);

        for (const vector of vectors) expect([...vector]).toEqual(numbers);
        expect(String(text)).toBe(numbers.join(''));
        for (const set of sets) expect([...set].sort((a, b) => a - b)).toEqual(numbers);
        for (const map of maps) {
          expect([...map].sort(([a], [b]) => a - b)).toEqual(numbers.map((n) => [n, -n]));
        }
        for (const container of [...vectors, text, ...sets, ...maps]) container[Symbol.dispose]();
        allocator.verify?.();
        if (allocator.stats) expect(allocator.stats().liveBlocks).toBe(0);
      });

      test('a container never shows what an earlier block left behind', () => {
        const allocator = create();
        const dirty = times(8, () => allocator.allocate(Uint8Array, 16).fill(255));
        freeAll(allocator, dirty);
        const vector = new library.Vector([], { allocator, storage: Uint8Array });
        vector.resize(16);
        expect([...vector]).toEqual(times(16, () => 0));
      });
    });
  });
});
