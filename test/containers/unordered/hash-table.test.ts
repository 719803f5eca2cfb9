import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { breakingAfter, TestAllocator } from '../../support/faults.js';
import { describeUnordered, expectTrueBuckets, sorted, upTo } from '../../support/keyed.js';
import { ALL_MODES } from '../../support/modes.js';
import { forAll } from '../../support/property.js';

const plain = {};
const long = 'x'.repeat(40);
const KEYS = [
  ...[NaN, 0, -0, 1, 0.5, 2 ** 53, -Infinity, 0n, 1n, 2n ** 70n, undefined, null, true, false],
  ...[
    '',
    '1',
    '__proto__',
    long,
    `${long}a`,
    `${long}b`,
    Symbol('s'),
    Symbol('s'),
    Symbol.for('s'),
  ],
  ...[plain, Object.freeze({}), Object.freeze([]), () => {}],
];
const weighted = (weights) => Object.entries(weights).flatMap(([op, n]) => Array(n).fill(op));
const OPERATIONS = weighted({
  insert: 16,
  delete: 3,
  extract: 3,
  rehash: 1,
  reserve: 1,
  load: 1,
  clear: 1,
});
const steps = fc.array(fc.tuple(fc.constantFrom(...OPERATIONS), fc.nat(KEYS.length - 1)), {
  maxLength: 60,
  size: 'max',
});

describeUnordered(ALL_MODES, (kind) => {
  const { Kind, from, isMap, isMulti, element, mode, range } = kind;
  const keyAt = (it) => (isMap ? it.key : it.value);

  test('with the defaults it agrees with a native Map, and its buckets tell the truth', () => {
    const check = (script) => {
      const c = from();
      const model = new Map();
      for (const [step, [operation, n]] of script.entries()) {
        const key = KEYS[n];
        const [values, buckets] = [model.get(key) ?? [], c.bucketCount];
        if (operation === 'insert') {
          const result = c.insert(key, step);
          if (!isMulti) expect(result[1]).toBe(!model.has(key));
          if (isMulti || !model.has(key)) model.set(key, [...values, step]);
        } else if (operation === 'delete') {
          expect(c.delete(key)).toBe(model.delete(key));
        } else if (operation === 'extract') {
          const handle = c.extractKey(key);
          expect(handle.isEmpty).toBe(!model.has(key));
          if (values.length > 1) values.splice(isMap ? values.indexOf(handle.value) : 0, 1);
          else model.delete(key);
        } else if (operation === 'load') c.maxLoadFactor = (n + 2) / 8;
        else c[operation](n);
        if (operation === 'clear') model.clear();
        if (operation !== 'rehash') expect(c.bucketCount >= buckets).toBe(true);
        if (step % 8 === 0) expectTrueBuckets(c, keyAt);
      }
      expectTrueBuckets(c, keyAt);
      const indices = (keys) => sorted(keys.map((key) => KEYS.findIndex((k) => Object.is(k, key))));
      const expected = [...model].flatMap(([key, values]) => values.map(() => key));
      expect(indices([...c.keys()])).toEqual(indices(expected));
      expect(KEYS.map((key) => c.count(key))).toEqual(
        KEYS.map((key) => model.get(key)?.length ?? 0),
      );
      if (!isMap) return;
      const valuesOf = (key) => sorted([...range(...c.equalRange(key))].map(([, value]) => value));
      expect(KEYS.map(valuesOf)).toEqual(KEYS.map((key) => model.get(key) ?? []));
    };
    forAll(steps, check, 30);
    expect(Reflect.ownKeys(plain)).toEqual([]);
  });

  test('a unique container is built as the native one is, and a multi one keeps all', () => {
    const items = [...KEYS, ...KEYS].map((key, n) => (isMap ? [key, n] : key));
    const Native = isMap ? Map : Set;
    if (isMulti) expect(new Kind(items).size).toBe(items.length);
    else expect(new Native(new Kind(items))).toEqual(new Native(items));
  });

  test('after reserve(n) the bucket count holds up to n elements', () => {
    for (const limit of [0.3, 1, 2.5]) {
      const c = from();
      c.maxLoadFactor = limit;
      c.reserve(77);
      const buckets = c.bucketCount;
      for (const key of upTo(77)) c.insert(key, key);
      expect([c.bucketCount, c.clone().maxLoadFactor]).toEqual([buckets, limit]);
    }
  });

  test('a size past maxSize is a RangeError that changes nothing', () => {
    const c = from(upTo(isMap ? 5 : 10), { allocator: new TestAllocator(10) });
    const source = from([-1]);
    const handle = from([-2]).extractKey(-2);
    const refused = [
      () => c.insert(-1, -1),
      () => c.insertNode(handle),
      () => c.merge(source),
      () => c.reserve(11),
      () => c.rehash(Infinity),
      () => (c.maxLoadFactor = 1e-12),
      () => from().reserve(2 ** 24 + 1),
    ];
    for (const action of refused) expect(action).toThrow(RangeError);
    expect(sorted(c.keys())).toEqual(upTo(c.maxSize));
    expect([source.size, handle.key, c.maxLoadFactor, from().maxSize]).toEqual([1, -2, 1, 2 ** 24]);
  });

  test('dispose, and a constructor that fails, return every block to the allocator', () => {
    const allocator = new TestAllocator();
    const c = from(upTo(20), { allocator });
    expect(allocator.live.size).toBe(1);
    c[Symbol.dispose]();
    c[Symbol.dispose]();
    expect(() => new Kind(breakingAfter([element(1)]), { allocator })).toThrow('broken');
    expect(allocator.live.size).toBe(0);
  });

  // Pedantic mode scans on every failed lookup.
  if (mode === 'pedantic') return;

  test.each([1024, 2 ** 32, -(2 ** 40)])('hashes that are multiples of %d stay linear', (step) => {
    let calls = 0;
    const hash = (key) => (calls++, key * step);
    const c = from(upTo(2000), { hash, equals: (a, b) => (calls++, a === b) });
    expect(Math.max(...upTo(c.bucketCount).map((n) => c.bucketSize(n)))).toBeLessThan(12);
    for (const key of upTo(2000)) c.delete(key);
    expect(calls).toBeLessThan(2000 * 12);
  });

  test('many equal keys cost a few callbacks each', () => {
    let calls = 0;
    const options = { hash: () => (calls++, 0), equals: (a, b) => (calls++, a === b) };
    const c = from(
      upTo(2000).map((n) => n % 2),
      options,
    );
    while (!c.isEmpty) c.extractKey(c.size % 2);
    expect(calls).toBeLessThan(2000 * 12);
  });

  test('erasing by iterator, clearing and disposing call neither hash nor equals', () => {
    const spy = vi.fn(() => 0);
    const c = from(upTo(5), { hash: spy, equals: spy });
    spy.mockClear();
    c.extract(c.erase(c.begin()));
    c.clear();
    c[Symbol.dispose]();
    expect(spy).not.toHaveBeenCalled();
  });
});
