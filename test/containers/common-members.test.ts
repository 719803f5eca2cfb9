import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { survivors } from '../support/gc.js';
import { ALL_MODES, checked, describeInModes, unchecked } from '../support/modes.js';
import { expectViolation } from '../support/violations.js';

const SEQUENCE_ENDS = ['popFront', 'popBack', 'front', 'back'];
/** The members that need an element. The first removes one. */
const KINDS = {
  Deque: SEQUENCE_ENDS,
  List: SEQUENCE_ENDS,
  Stack: ['pop', 'top'],
  Queue: ['pop', 'front', 'back'],
  PriorityQueue: ['pop', 'top'],
};

for (const [name, ends] of Object.entries(KINDS)) {
  describeInModes(ALL_MODES, name, (library, mode) => {
    const Kind = library[name];

    test('it prints, serialises and compares by its contents', () => {
      const c = new Kind([1, 2]);
      expect([inspect(c), JSON.stringify(c)]).toEqual([`${name}(2) [ 1, 2 ]`, '[1,2]']);
      for (const other of [checked, unchecked]) expect(c.equals(new other[name](c))).toBe(true);
      const unequal = [new Kind([1, 3]), new Kind([1]), new library.Vector([1, 2])];
      expect(unequal.map((other) => c.equals(other))).toEqual([false, false, false]);
      expect(c).toEqual(new Kind([1, 2]));
      expect(c).not.toEqual(unequal[0]);
    });

    test('a clone is equal and independent', () => {
      const c = new Kind([1, 2]);
      const copy = c.clone();
      c.clear();
      expect([c.isEmpty, ...copy]).toEqual([true, 1, 2]);
    });

    test('a size past maxSize is a RangeError', () => {
      const c = new Kind([1]);
      expect(() => new Kind(Array(2 ** 26))).toThrow(RangeError);
      if (c.resize) expect(() => c.resize(c.maxSize + 1)).toThrow(RangeError);
      expect([...c]).toEqual([1]);
    });

    test('removed elements can be collected', async () => {
      const c = new Kind([{}, {}, {}], { compare: () => 0 });
      const references = [...c].map((element) => new WeakRef(element));
      c.update?.(c.top());
      const first = c.begin?.();
      c[ends[0]]();
      expect((await survivors(references)).filter(Boolean)).toHaveLength(2);
      c.clear();
      expect(await survivors(references)).toEqual([false, false, false]);
      expect([c.size, library.isDereferenceable(first)]).toEqual([0, false]);
    });

    if (mode === 'release') return;

    test.each(ends)('%s() needs an element, and a container that was not disposed', (member) => {
      expectViolation('empty-container', () => new Kind()[member]());
      expect(new Kind([7])[member]()).toBe(7);
      const c = new Kind([7]);
      c[Symbol.dispose](); // @dispose
      expectViolation('use-after-free', () => c[member](), { freed: 'dispose' });
      expectViolation('use-after-free', () => [...c], { freed: 'dispose' });
      expectViolation('use-after-free', () => c.clone(), { freed: 'dispose' });
      expect(inspect(c)).toBe(`${name} <disposed>`);
    });

    test('its items must be iterable', () => {
      expectViolation('argument-invalid', () => new Kind(5));
    });
  });
}
