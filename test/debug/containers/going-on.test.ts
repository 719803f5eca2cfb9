// What a container is like after a report that did not throw.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { positions } from '../../support/keyed.js';
import { checked, describeInModes, TRACKING_MODES } from '../../support/modes.js';
import { forAll } from '../../support/property.js';
import { collectViolations, expectViolation } from '../../support/violations.js';

const COMMON = [
  (c, other, a) => c.erase(a),
  (c, other, a, b) => c.erase(a, b),
  (c, other) => c.swap(other),
  (c) => c.clear(),
  (c) => c.eraseIf(() => (c.clear(), true)),
];
const KEYED = [...COMMON, (c, other, a) => other.insertNode(c.extract(a)), (c, o) => c.merge(o)];
const CHANGES = {
  List: [
    ...COMMON,
    (c, other, a) => c.insert(a, 7),
    (c, other, a, b) => c.splice(a, other, b),
    (c, other, a, b, d) => c.splice(a, other, b, d),
    (c, other, a, b, d) => c.splice(a, c, b, d),
  ],
  OrderedSet: KEYED,
  UnorderedSet: KEYED,
};

/** A bounded walk, since a torn ring of links might never end. */
function walk(loop) {
  const seen = [];
  for (const value of loop) if (seen.push(value) > 100) break;
  return seen;
}

describeInModes(TRACKING_MODES, 'after a report', () => {
  test.each(Object.keys(CHANGES))('a %s stays sound, whichever iterators it was given', (kind) => {
    const step = fc.tuple(
      fc.constantFrom(...CHANGES[kind]),
      fc.nat(1),
      ...Array(3).fill(fc.nat(9)),
    );
    let reports = 0;
    forAll(fc.array(step, { maxLength: 6 }), (steps) => {
      const both = [0, 4].map((n) => new checked[kind]([n, n + 1, n + 2, n + 3]));
      const its = both.flatMap((c) => [...positions(c.begin(), c.end()), c.end()]);
      for (const [change, side, ...picks] of steps) {
        const act = () => change(both[side], both[1 - side], ...picks.map((n) => its[n]));
        reports += collectViolations(act).length;
        for (const c of both) {
          expect(walk(c)).toHaveLength(c.size);
          if (kind !== 'UnorderedSet') expect(walk(c.reversed()).reverse()).toEqual(walk(c));
          if (kind !== 'List') expect(walk(c).every((key) => c.has(key))).toBe(true);
        }
      }
    });
    expect(reports).toBeGreaterThan(50);
  });

  test.each(Object.keys(CHANGES))('a %s loop that is resumed notices an erasure', (kind) => {
    const c = new checked[kind]([1, 2, 3]);
    const loop = c[Symbol.iterator]();
    const [first] = loop;
    c.erase(checked.find(c, first)); // @erase
    expectViolation('iterator-invalidated', () => loop.next(), { invalidated: 'erase' });

    const other = c[Symbol.iterator]();
    const [kept] = other;
    c.eraseIf((value) => value !== kept);
    expect([...other]).toEqual([]);
  });

  test('a reallocation that throws while freeing has killed the old iterators', () => {
    const allocator = new checked.NewAllocator();
    const v = new checked.Vector([1], { allocator });
    const first = v.begin();
    allocator.deallocate = () => {
      throw new Error('cannot free');
    };
    expect(() => v.reserve(9)).toThrow('cannot free'); // @grow
    expectViolation('iterator-invalidated', () => first.value, { invalidated: 'grow' });
    expect([...v]).toEqual([1]);
  });
});
