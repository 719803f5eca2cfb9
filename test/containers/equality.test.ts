import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { containerEquality } from '../../src/vitest/equality.js';
import { ALL_MODES, checked, describeInModes, unchecked } from '../support/modes.js';
import { forAll } from '../support/property.js';

const boxed = (ids) => ids.map((id) => ({ id }));
const inOrder = (ids) => ids.join();
const inAnyOrder = (ids) => [...ids].sort().join();
const distinct = (ids) => inAnyOrder(new Set(ids));

/** A kind, its elements for a list of numbers, and what decides whether two are equal. */
const KINDS = [
  ['Vector', boxed, inOrder],
  ['BasicString', (ids) => ids.join(''), inOrder],
  ['UnorderedSet', (ids) => ids, distinct],
  ['UnorderedSet', boxed, inAnyOrder],
  ['UnorderedMultiSet', (ids) => ids, inAnyOrder],
  ['UnorderedMultiSet', boxed, inAnyOrder],
  ['UnorderedMap', (ids) => ids.map((id) => [id, { id }]), distinct],
  ['UnorderedMap', (ids) => ids.map((id) => [{}, id]), inAnyOrder],
  ['UnorderedMultiMap', (ids) => ids.map((id) => [id % 2, { id }]), inAnyOrder],
] as const;

const list = (length) => fc.array(fc.nat(2), { minLength: length, maxLength: length });
const twoLists = fc.nat(4).chain((n) => fc.tuple(list(n), fc.oneof(list(n), list(n + 1))));

function forAllPairs(left, right, check) {
  for (const [kind, elements, identity] of KINDS) {
    forAll(twoLists, ([ours, theirs]) => {
      const [a, b] = [new left[kind](elements(ours)), new right[kind](elements(theirs))];
      b.reserve(100);
      b.begin();
      check(a, b, identity(ours) === identity(theirs));
    });
  }
}

describeInModes(ALL_MODES, 'without the set-up', (library) => {
  test('different contents are never equal, and deepStrictEqual is exact', () => {
    forAllPairs(library, library, (a, b, isEqual) => {
      expect(isDeepStrictEqual(a, b)).toBe(isEqual);
      if (isEqual) return;
      expect(a).not.toEqual(b);
      expect(a).not.toStrictEqual(b);
      expect({ a }).not.toMatchObject({ a: b });
      expect({ a }).not.toEqual(expect.objectContaining({ a: b }));
    });
  });
});

// A tester cannot be removed, so these come last.
describe('with the equality tester', () => {
  const { BasicString, UnorderedMap, UnorderedMultiSet, UnorderedSet, Vector } = checked;
  test.beforeAll(() => expect.addEqualityTesters([containerEquality]));

  test('contents alone decide, also between checked and release', () => {
    forAllPairs(checked, unchecked, (a, b, isEqual) => {
      (isEqual ? expect(a) : expect(a).not).toEqual(b);
      (isEqual ? expect([b]) : expect([b]).not).toStrictEqual([a]);
    });
  });

  test('another kind, or a native collection, is not equal', () => {
    expect(new UnorderedSet([1])).not.toEqual(new UnorderedMultiSet([1]));
    expect(new Vector(['a'])).not.toEqual(new BasicString('a'));
    expect(new Vector([1])).not.toEqual([1]);
    expect(new UnorderedSet([1])).not.toEqual(new Set([1]));
  });

  test('toStrictEqual stays strict inside a container', () => {
    expect(new Vector([{ a: undefined }])).toEqual(new Vector([{}]));
    expect(new Vector([{ a: undefined }])).not.toStrictEqual(new Vector([{}]));
  });

  test('each asymmetric matcher gets an element of its own whenever that is possible', () => {
    const canAssign = (choices, left) =>
      choices.length === 0 ||
      choices[0].some(
        (n) =>
          left.includes(n) &&
          canAssign(
            choices.slice(1),
            left.filter((m) => m !== n),
          ),
      );
    const ids = [0, 1, 2, 3];
    const lists = fc.array(fc.subarray(ids, { minLength: 1 }), { minLength: 4, maxLength: 4 });
    forAll(
      lists,
      (choices) => {
        const wanted = choices.map((some) => (some.length > 1 ? expect.toBeOneOf(some) : some[0]));
        const assertion = expect(new UnorderedMultiSet(ids));
        (canAssign(choices, ids) ? assertion : assertion.not).toEqual(
          new UnorderedMultiSet(wanted),
        );
      },
      500,
    );
  });

  test('cycles end', () => {
    const cyclic = (id) => {
      const map = new UnorderedMap();
      return map.set('self', { list: new Vector([map]) }).set('id', id);
    };
    expect(cyclic(1)).toEqual(cyclic(1));
    expect(cyclic(1)).not.toEqual(cyclic(2));
  });

  test("a subclass's own fields count", () => {
    const labelled = (label) => Object.assign(new Vector([1]), { label });
    expect(labelled('a')).toEqual(labelled('a'));
    expect(labelled('a')).not.toEqual(labelled('b'));
  });

  test('a disposed container equals no live one, and raises no violation', () => {
    const disposed = new UnorderedSet();
    disposed[Symbol.dispose]();
    expect(disposed).not.toEqual(new UnorderedSet());
    expect(new UnorderedSet()).not.toEqual(disposed);
  });
});
