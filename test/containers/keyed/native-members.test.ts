import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeKeyed, sorted } from '../../support/keyed.js';
import { ALL_MODES, describeInModes } from '../../support/modes.js';
import { forAll } from '../../support/property.js';
import { expectViolation } from '../../support/violations.js';

const keys = fc.array(fc.nat(8), { maxLength: 8 });

/** What each member of `Set`'s algebra means. Node 20 has none of them to compare with. */
const ALGEBRA = {
  union: (a, b) => [...new Set([...a, ...b])],
  intersection: (a, b) => a.filter((key) => b.includes(key)),
  difference: (a, b) => a.filter((key) => !b.includes(key)),
  symmetricDifference: (a, b) => [...ALGEBRA.difference(a, b), ...ALGEBRA.difference(b, a)],
  isSubsetOf: (a, b) => a.every((key) => b.includes(key)),
  isSupersetOf: (a, b) => b.every((key) => a.includes(key)),
  isDisjointFrom: (a, b) => !a.some((key) => b.includes(key)),
};

describeInModes(ALL_MODES, 'a unique set', (library, mode) => {
  describe.each(['UnorderedSet', 'OrderedSet'])('%s', (kind) => {
    const setLikes = [
      (items) => new Set(items),
      (items) => new Map(items.map((key) => [key, 'value'])),
      (items) => new library.OrderedSet(items),
      (items) => ({
        size: items.length,
        has: (k) => items.includes(k),
        keys: () => items.values(),
      }),
    ];

    test.each(Object.keys(ALGEBRA))('%s takes any set-like', (name) =>
      forAll(fc.tuple(keys, keys, fc.constantFrom(...setLikes)), ([ours, theirs, setLike]) => {
        const [a, b] = [ours, theirs].map((items) => sorted(new Set(items)));
        const set = new library[kind](a);
        const [result, expected] = [set[name](setLike(b)), ALGEBRA[name](a, b)];
        if (typeof expected === 'boolean') expect(result).toBe(expected);
        else
          expect([result.constructor, sorted(result)]).toEqual([library[kind], sorted(expected)]);
        expect(sorted(set)).toEqual(a);
      }),
    );

    test('a result keeps the receiver’s options', () => {
      const options =
        kind === 'OrderedSet'
          ? { compare: (a, b) => a.id - b.id }
          : { hash: (key) => key.id, equals: (a, b) => a.id === b.id };
      const both = new library[kind]([{ id: 1 }], options).union(new Set([{ id: 1 }, { id: 2 }]));
      expect([both.size, both.has({ id: 2 })]).toEqual([2, true]);
    });

    test('an array is no set-like', () => {
      const set = new library[kind]([1]);
      if (mode === 'release') expect(() => set.union([2])).toThrow(TypeError);
      else expectViolation('argument-invalid', () => set.union([2]));
    });
  });
});

describeInModes(ALL_MODES, 'an unordered container', (library) => {
  const key = fc.constantFrom(0, -0, 1, 1.5, NaN, undefined, null, '1', 1n, library);
  const steps = (...names) => fc.array(fc.tuple(fc.constantFrom(...names), key, key));

  test.each([
    ['UnorderedMap', Map, steps('set', 'get', 'has', 'delete')],
    ['UnorderedSet', Set, steps('add', 'has', 'delete')],
  ])('%s answers as the native one does', (kind, Native, program) =>
    forAll(program, (calls) => {
      const [ours, native] = [new library[kind](), new Native()].map((table) => {
        const results = calls.map(([name, ...parts]) => {
          const result = table[name](...parts);
          return result === table ? 'itself' : result;
        });
        const visits = new Map();
        table.forEach(function (value, each, whole) {
          visits.set(each, [this, value, whole === table]);
        }, 'thisArg');
        return [results, table.size, visits, new Map(table.entries()), new Set(table.keys())];
      });
      expect(ours).toEqual(native);
    }),
  );
});

describeKeyed(ALL_MODES, ({ from, element, keyOf, isMap, isMulti, name, Kind }) => {
  const keysIn = (container) => sorted([...container].map(keyOf));
  const kept = (items) => sorted(isMulti ? items : new Set(items));

  test('insertAll adds, and assign replaces', () =>
    forAll(
      fc.tuple(keys, keys),
      ([old, fresh]) => {
        const container = from(old);
        container.insertAll(fresh.map(element));
        expect(keysIn(container)).toEqual(kept([...old, ...fresh]));
        container.assign(fresh.map(element));
        expect(keysIn(container)).toEqual(kept(fresh));
      },
      30,
    ));

  test.each(['insertAll', 'assign'])('%s changes nothing if its items throw', (member) => {
    const container = from([1]);
    function* failing() {
      yield element(2);
      throw new Error('no more');
    }
    expect(() => container[member](failing())).toThrow('no more');
    expect(keysIn(container)).toEqual([1]);
  });

  test('String() shows the kind and the contents', () => {
    expect(String(from([7]))).toBe(`${name}(1) { ${isMap ? '7 => 7' : '7'} }`);
    expect(String(from())).toBe(`${name}(0) {}`);
  });

  if (!isMap || isMulti) return;

  test('a present key stays under insertAll and getOrInsert; the last wins under assign', () => {
    const map = new Kind([[1, 'old']]);
    const pairs = ['first', 'last'].map((value) => [1, value]);
    map.insertAll(pairs);
    expect([map.getOrInsert(1, 'new'), map.getOrInsert(2, 'new')]).toEqual(['old', 'new']);
    map.assign(pairs);
    expect([...map]).toEqual([[1, 'last']]);
  });
});
