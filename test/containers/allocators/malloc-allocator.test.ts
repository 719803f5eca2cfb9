import { describe, expect, test } from 'vitest';
import { AllocationError, MallocAllocator } from '../../../src/entries/release.js';
import { ALL_MODES, checked, describeInModes, unchecked } from '../../support/modes.js';
import { expectViolation } from '../../support/violations.js';
import { exhaust, freeAll, PAGE, times } from './support/blocks.js';
import { compile, heapModule, misaligningModule } from './support/wasm.js';

const memoryOf = (initial, options?) =>
  new WebAssembly.Memory({ initial, maximum: 64, ...options });

describe('a memory with no heap of its own', () => {
  test('the heap starts at heapBase, or __heap_base, and never at address 0', () => {
    const module = compile(
      '(module (memory (export "memory") 1) (global (export "__heap_base") i32 (i32.const 1001)))',
    );
    const start = (...args) => new MallocAllocator(...args).allocate(Uint8Array, 1).byteOffset;
    expect([start(memoryOf(0)), start(memoryOf(1)), start(module())]).toEqual([8, 8, 1008]);
    expect(start(module(), { heapBase: 4096 })).toBe(4096);
  });

  test('it grows by no more than it needs, and freed blocks coalesce across pages', () => {
    const memory = memoryOf(1, { maximum: 3 });
    const allocator = new MallocAllocator(memory);
    const blocks = times(100, () => allocator.allocate(Uint8Array, 1000));
    expect(memory.buffer.byteLength).toBe(2 * PAGE);
    for (const block of blocks) allocator.deallocate(block, 1000);
    expect(() => allocator.allocate(Uint8Array, 3 * PAGE)).toThrow(AllocationError);
    expect(allocator.allocate(Uint8Array, 3 * PAGE - 8).byteOffset).toBe(8);
  });

  test('pages that someone else added are left to them', () => {
    const memory = memoryOf(1, { maximum: 3 });
    const allocator = new MallocAllocator(memory);
    memory.grow(1);
    allocator.allocate(Uint8Array, PAGE - 8);
    expect(exhaust(allocator, PAGE).map((block) => block.byteOffset)).toEqual([2 * PAGE]);
  });

  test('bad arguments are refused', () => {
    for (const source of [undefined, null, {}, new ArrayBuffer(8)]) {
      expect(() => new MallocAllocator(source)).toThrow('needs a WebAssembly.Memory');
    }
    expect(() => new MallocAllocator(memoryOf(1), { heapBase: PAGE + 1 })).toThrow(/heapBase/);
    expect(() => new MallocAllocator({ ...heapModule(), free: undefined })).toThrow(/^free is/);
  });
});

describe.each([
  ['an aligning', heapModule],
  ['a misaligning', misaligningModule],
])('a module with %s malloc', (_, instantiate) => {
  test('free gets exactly what malloc returned', () => {
    const module = instantiate();
    const held = new Set();
    const malloc = (bytes) => [...held.add(module.malloc(bytes))].at(-1);
    const free = (address) => (expect(held.delete(address)).toBe(true), module.free(address));
    const allocator = new MallocAllocator({ ...module, malloc, free });
    const blocks = [Uint8Array, Int16Array, Float64Array].map((k) => allocator.allocate(k, 5));
    expect(module.live.value).toBe(3);
    freeAll(allocator, blocks);
    expect(module.live.value).toBe(0);
  });

  test('a null pointer is an AllocationError', () => {
    const allocator = new MallocAllocator(instantiate());
    expect(() => allocator.allocate(Float64Array, 8 * PAGE)).toThrow(AllocationError);
  });

  test.each([0, 1])('its overrun is caught and its full write is not, %i pages on', (pages) => {
    const module = instantiate();
    const allocator = new checked.DebugAllocator(new MallocAllocator(module));
    const block = allocator.allocate(Int32Array, 4); // @made
    const address = block.byteOffset;
    if (pages) module.memory.grow(pages);
    module.numberUpTo(address, 3);
    allocator.verify();
    expect([...allocator.reattach(block)]).toEqual([0, 1, 2, 3]);
    module.numberUpTo(address, 4);
    expectViolation('buffer-overrun', () => allocator.deallocate(block, 4), { allocated: 'made' });
  });
});

describe('after the memory grows', () => {
  test('reattach gives a working view, and either view frees the block', () => {
    const module = heapModule();
    const allocator = new MallocAllocator(module);
    const blocks = times(2, (n) => allocator.allocate(Int32Array, 2).fill(n));
    expect(allocator.reattach(blocks[0])).toBe(blocks[0]);
    allocator.allocate(Uint8Array, PAGE);
    expect(blocks[0]).toHaveLength(0);
    const views = blocks.map((block) => allocator.reattach(block));
    expect(views.map(String)).toEqual(['0,0', '1,1']);
    for (const block of [blocks[0], views[1]]) allocator.deallocate(block, 2);
    expect(module.live.value).toBe(1);
  });

  test('a detached block is freed even if its length, now 0, is passed as the count', () => {
    const module = heapModule();
    const allocator = new MallocAllocator(module);
    const block = allocator.allocate(Int32Array, 2);
    module.memory.grow(1);
    allocator.deallocate(block, block.length);
    expect(module.live.value).toBe(0);
  });

  test('reattach gives a working view of an empty block, under DebugAllocator too', () => {
    for (const library of [unchecked, checked]) {
      const memory = memoryOf(1);
      const allocator = new library.DebugAllocator(new MallocAllocator(memory));
      const block = allocator.allocate(Int32Array, 0);
      memory.grow(1);
      expect([...allocator.reattach(block)]).toEqual([]);
    }
  });

  test('DebugAllocator still knows a freed block, and sees a write to it', () => {
    const module = heapModule();
    const allocator = new checked.DebugAllocator(new MallocAllocator(module));
    const block = allocator.allocate(Int32Array, 4); // @made
    const address = block.byteOffset;
    allocator.deallocate(block, 4); // @gone
    module.memory.grow(1);
    allocator.verify();
    const sites = { allocated: 'made', freed: 'gone' };
    expectViolation('double-free', () => allocator.deallocate(block, 4), sites);
    module.numberUpTo(address, 0);
    expectViolation('use-after-free', () => allocator.verify(), sites);
  });
});

/** Each takes a sequence of five elements, a sixth element, and a way to grow the memory. */
const OPERATIONS = {
  read: (s) => [s.get(1), s.at(2), s.front(), s.back()],
  reversed: (s) => [...s.reversed()],
  data: (s) => [...s.data()],
  json: (s) => JSON.stringify(s),
  set: (s, x) => s.set(1, x),
  pushBack: (s, x) => s.pushBack(x),
  popBack: (s) => s.popBack(),
  insert: (s, x) => s.insert(s.begin(), x).value,
  insertAll: (s, x) => s.insertAll(s.begin().next(), [x, x]).value,
  erase: (s) => s.erase(s.begin()).value,
  eraseIf: (s, _, grow) => s.eraseIf((_, index) => (grow(), index % 2)),
  assign: (s, x) => s.assign([x, x]),
  resize: (s, x) => s.resize(9, x),
  reserve: (s) => s.reserve(PAGE),
  shrinkToFit: (s, _, grow) => (s.popBack(), grow(), s.shrinkToFit()),
  clear: (s, x) => (s.clear(), s.pushBack(x)),
  loop: (s, _, grow) => Array.from(s, (value) => (grow(), value)),
  iterator(s, x, grow) {
    const position = s.begin();
    grow();
    position.value = x;
    return position.next().value;
  },
  cloneAndSwap(s, x, grow) {
    const copy = s.clone();
    copy.pushBack(x);
    grow();
    s.swap(copy);
    copy[Symbol.dispose]();
  },
};

const STRING_OPERATIONS = {
  append: (s) => void s.append('xyz'),
  replace: (s) => void s.replace(1, 3, 'x'),
  substring: (s) => s.substring(1, 4),
  indexOf: (s) => [s.indexOf('cd'), s.lastIndexOf('b')],
  compare: (s) => [s.startsWith('ab'), s.endsWith('de'), s.compare('abcde')],
};

const SEQUENCES = [
  { name: 'Vector', items: [1, 2, 3, 4, 5], extra: 6, options: { storage: Float64Array } },
  { name: 'BasicString', items: 'abcde', extra: 'f', own: STRING_OPERATIONS },
];

describeInModes(ALL_MODES, 'a container in a memory that grows', (library) => {
  describe.each(SEQUENCES)('$name', ({ name, items, extra, options, own }) => {
    test.each([
      { wrapped: false, shared: false },
      { wrapped: true, shared: false },
      { wrapped: true, shared: true },
    ])('every operation gives what it does on the ordinary heap: %o', ({ wrapped, shared }) => {
      for (const [label, operation] of Object.entries({ ...OPERATIONS, ...own })) {
        const memory = memoryOf(1, { shared });
        const inner = new library.MallocAllocator(memory);
        const allocator = wrapped ? new library.DebugAllocator(inner) : inner;
        const grow = () => memory.grow(1);
        const sequence = new library[name](items, { ...options, allocator });
        const model = new unchecked[name](items, options);
        grow();
        const result = operation(sequence, extra, grow);
        expect(result, label).toEqual(operation(model, extra, () => {}));
        grow();
        expect([...sequence], label).toEqual([...model]);
        grow();
        sequence[Symbol.dispose]();
        allocator.verify?.();
        allocator.checkLeaks?.();
      }
    });
  });

  test('a vector can be filled from a view that its own allocation detaches', () => {
    const allocator = new library.MallocAllocator(memoryOf(1));
    const vector = new library.Vector([], { allocator, storage: Uint8Array });
    const view = allocator.allocate(Uint8Array, 40_000).fill(7);
    vector.insertAll(vector.end(), view);
    expect(view.length).toBe(0);
    expect([vector.size, vector.data().every((value) => value === 7)]).toEqual([40_000, true]);
  });
});
