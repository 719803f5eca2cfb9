import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sorted, upTo } from '../../support/keyed.js';
import { ALL_MODES, describeInModes, unchecked } from '../../support/modes.js';
import { forAll } from '../../support/property.js';
import { expectViolation } from '../../support/violations.js';

const key = fc.integer({ min: -1, max: 60 });

describeInModes(ALL_MODES, 'ordered queries', (library, mode) => {
  describe.each(['OrderedSet', 'OrderedMultiSet'])('of an %s', (kind) => {
    test('agree with a sorted array, whatever changed in between', () => {
      const change = fc.constantFrom('add', 'add', 'delete', 'popFront', 'popBack');
      const steps = fc.array(fc.tuple(change, key, key), { maxLength: 30 });
      forAll(
        fc.tuple(fc.array(key, { size: 'medium' }), steps),
        ([items, program]) => {
          const set = new library[kind](items);
          for (const [name, low, high] of program) {
            const before = [...set];
            if (!name.startsWith('pop')) set[name](low);
            else if (!set.isEmpty) expect(set[name]()).toBe(before.at(name === 'popBack' ? -1 : 0));
            const model = [...set];
            const valueAt = (it) => (it.equals(set.end()) ? undefined : it.value);
            expect(set.rank(low)).toBe(model.filter((each) => each < low).length);
            expect(valueAt(set.floor(low))).toBe(model.findLast((each) => each <= low));
            expect([...set.between(low, high)]).toEqual(model.filter((k) => k >= low && k < high));
            const index = (high + 1) % (model.length + 1);
            expect(valueAt(set.nth(index))).toBe(model[index]);
            if (!set.isEmpty) expect([set.front(), set.back()]).toEqual([model[0], model.at(-1)]);
          }
        },
        40,
      );
    });
  });

  test('a map’s ends are entries', () => {
    const map = new library.OrderedMap(upTo(3).map((n) => [n, `#${n}`]));
    expect([map.front(), map.popBack(), map.nth(1).value]).toEqual([[0, '#0'], [2, '#2'], '#1']);
  });

  if (mode === 'release') return;

  test('an end must exist, and an index lie in the container', () => {
    const set = new library.OrderedSet();
    for (const name of ['front', 'back', 'popFront', 'popBack'])
      expectViolation('empty-container', () => set[name]());
    for (const index of [-1, 0.5, 1, NaN])
      expectViolation('index-out-of-range', () => set.nth(index));
  });

  if (mode === 'assertions') return;

  test('a range with reversed bounds is reported before it yields', () => {
    const set = new library.OrderedSet(upTo(500));
    expectViolation('range-invalid', () => library.range(set.find(400), set.find(3)));
    expect([...library.range(set.find(3), set.find(400))]).toHaveLength(397);
  });

  test('popFront kills the first element’s iterator only', () => {
    const set = new library.OrderedSet([1, 2]);
    const [first, second] = [set.nth(0), set.nth(1)];
    set.popFront(); // @pop
    expect(second.value).toBe(2);
    expectViolation('iterator-invalidated', () => first.value, { invalidated: 'pop' });
  });
});

test('ranks stay right while a deep tree splits and joins its pages', () => {
  const set = new unchecked.OrderedSet();
  const scattered = upTo(20_011).map((n) => (n * 7919) % 20_011);
  const verify = () =>
    sorted(set).forEach((each, index) => {
      if (index % 97 === 0) expect([set.rank(each), set.nth(index).value]).toEqual([index, each]);
    });
  for (const name of ['add', 'delete']) {
    scattered.forEach((each, step) => {
      set[name](each);
      if (step % 7 === 0) set.rank(each);
      if (step % 2500 === 0) verify();
    });
  }
  expect(set.rank(5)).toBe(0);
});

test('a release loop goes on after its current key is deleted, as in a Map', () => {
  for (const loopOf of [(map) => map, (map) => map.reversed()]) {
    const map = new unchecked.OrderedMap(upTo(300).map((n) => [n, n]));
    const seen = [];
    for (const [each] of loopOf(map)) if (seen.push(each) % 3) map.delete(each);
    expect([sorted(seen), map.size]).toEqual([upTo(300), 100]);
  }
});
