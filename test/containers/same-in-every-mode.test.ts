import { expect, test } from 'vitest';
import { RoomyMap } from '../../containers/support/roomy-map.js';
import { upTo } from '../support/keyed.js';
import { ALL_MODES, describeInModes } from '../support/modes.js';

describeInModes(ALL_MODES, 'a program', (library) => {
  test.each(['Vector', 'Deque', 'List', 'OrderedSet', 'UnorderedSet'])(
    'cannot compare a %s’s iterators with ===',
    (kind) => {
      const c = new library[kind]([1]);
      expect([c.end() === c.end(), c.begin() === c.begin()]).toEqual([false, false]);
    },
  );

  test.each(['Vector', 'Deque', 'List'])('may assign a %s from a generator that swaps', (kind) => {
    const [a, b] = [new library[kind]([1]), new library[kind]([2])];
    function* swapping() {
      a.swap(b);
      yield 9;
    }
    a.assign(swapping());
    expect([[...a], [...b]]).toEqual([[9], [1]]);
  });

  test('may read a container from its hash', () => {
    const hash = (key) => (set && [...set], key.id);
    let set = undefined;
    set = new library.UnorderedSet([], { hash, equals: (a, b) => a.id === b.id });
    expect(set.add({ id: 1 }).add({ id: 2 }).add({ id: 1 }).size).toBe(2);
  });

  test('sees tied items in the order that pop gives, and equal queues of them as equal', () => {
    const options = { compare: (a, b) => (a % 2) - (b % 2) };
    const [a, b] = [upTo(7), upTo(7).reverse()].map((n) => new library.PriorityQueue(n, options));
    expect(a.equals(b)).toBe(true);
    expect(a.equals(new library.PriorityQueue([...upTo(6), 8], options))).toBe(false);
    expect([...a]).toEqual(upTo(7).map(() => a.pop()));
  });

  test('may subtract two infinite priorities', () => {
    const compare = (a, b) => a.cost - b.cost;
    const nodes = [Infinity, 3, Infinity, Infinity, 0].map((cost) => ({ cost }));
    const costs = (items) => [...items].map(({ cost }) => cost);
    const expected = [0, 3, Infinity, Infinity, Infinity];
    expect(costs(new library.PriorityQueue(nodes, { compare }))).toEqual(expected);
    expect(costs(new library.OrderedMultiSet(nodes, { compare }))).toEqual(expected);
    expect(new library.OrderedSet(nodes, { compare }).size).toBe(3);
    expect(costs(new library.Vector(nodes).sort(compare))).toEqual(expected);
  });

  test('may hand null back to an allocator', () => {
    const allocators = [
      new library.NewAllocator(),
      new library.PoolAllocator(),
      new library.BitmapAllocator(),
      new library.MtAllocator(),
      new library.ArrayAllocator(new ArrayBuffer(64)),
      new library.MallocAllocator(new WebAssembly.Memory({ initial: 1 })),
    ];
    for (const allocator of allocators) expect(() => allocator.deallocate(null, 4)).not.toThrow();
  });

  test('can turn any container into text', () => {
    expect(`${new library.Stack([1, 2])}`).toBe('Stack(2) { 1, 2 }');
    expect(`${new library.Vector([Symbol()])}`).toBe('[object Vector]');
  });
});

test('a RoomyMap spreads over several native maps, and holds each key once', () => {
  const map = new RoomyMap(2);
  for (const key of upTo(7)) map.set(key, 'old');
  map.delete(0);
  for (const key of [6, 7]) map.set(key, 'new');
  map.delete(6);
  expect([map.size, ...[0, 5, 6, 7].map((key) => map.get(key))]).toEqual([
    6,
    undefined,
    'old',
    undefined,
    'new',
  ]);
});
