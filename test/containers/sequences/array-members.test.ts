import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ALL_MODES, describeInModes } from '../../support/modes.js';
import { forAll } from '../../support/property.js';
import { expectViolation } from '../../support/violations.js';

const element = fc.constantFrom(0, -0, 1, 2, 2.5, NaN, undefined, null, 'a', '1');
const elements = fc.array(element, { maxLength: 8 });
const index = fc.oneof(
  fc.integer({ min: -10, max: 10 }),
  fc.constantFrom(1.5, -1.5, -0.5, NaN, Infinity, -Infinity, undefined, null, '2'),
);
const indices = (maxLength) => fc.array(index, { maxLength });
const WITH_CALLBACK = 'find findIndex findLast findLastIndex some every map filter'.split(' ');

describeInModes(ALL_MODES, 'Array’s members', (library, mode) => {
  describe.each(['Vector', 'Deque', 'List'])('on a %s', (kind) => {
    /** Does the same to a sequence and an array, and compares the results and what is left. */
    function agree(items, act) {
      const [ours, native] = [new library[kind](items), [...items]];
      expect([act(ours), [...ours]]).toEqual([act(native), native]);
    }

    test.each(['indexOf', 'lastIndexOf', 'includes'])('%s reads its start as Array does', (name) =>
      forAll(fc.tuple(elements, element, indices(1)), ([items, value, from]) =>
        agree(items, (list) => list[name](value, ...from)),
      ),
    );

    test('slice gives the same native array', () =>
      forAll(fc.tuple(elements, indices(2)), ([items, bounds]) =>
        agree(items, (list) => list.slice(...bounds)),
      ));

    test.each(WITH_CALLBACK)('%s makes the same calls, with thisArg', (name) =>
      forAll(
        fc.tuple(elements, element, element),
        ([items, wanted, thisArg]) =>
          agree(items, (list) => {
            const calls = [];
            const result = list[name](function (value, at, whole) {
              calls.push([this, value, at, whole === list]);
              return Object.is(value, wanted) ? 'yes' : 0;
            }, thisArg);
            return [result, calls];
          }),
        40,
      ),
    );

    test('reduce tells an undefined start from none', () => {
      forAll(fc.tuple(elements, fc.array(element, { maxLength: 1 })), ([items, start]) => {
        if (items.length + start.length > 0)
          agree(items, (list) => list.reduce((total, value, at) => [total, value, at], ...start));
      });
      expect(() => new library[kind]().reduce(Math.max)).toThrow(TypeError);
    });

    test('join, String(), keys, values and entries give the same', () =>
      forAll(fc.tuple(elements, fc.constantFrom(undefined, '', ' - ', null)), ([items, comma]) =>
        agree(items, (list) => [
          list.join(comma),
          String(list),
          ...['keys', 'values', 'entries'].map((name) => [...list[name]()]),
        ]),
      ));

    test('push, pop, shift, unshift and reverse give and leave the same', () => {
      const names = ['push', 'pop', 'reverse', ...(kind === 'Vector' ? [] : ['shift', 'unshift'])];
      const step = fc.tuple(fc.constantFrom(...names), fc.array(element, { maxLength: 3 }));
      forAll(fc.tuple(elements, fc.array(step, { maxLength: 20 })), ([items, steps]) =>
        agree(items, (list) =>
          steps.map(([name, values]) => {
            const result = list[name](...(/push|unshift/.test(name) ? values : []));
            return result === list ? 'itself' : result;
          }),
        ),
      );
    });

    test('sort is stable, and returns the sequence', () =>
      forAll(fc.array(fc.nat(40)), (items) =>
        agree(items, (list) => list.sort((a, b) => (a % 5) - (b % 5)) === list),
      ));

    test('the default sort orders numbers as numbers, with undefined last', () => {
      const list = new library[kind]([100, undefined, 9, 80]);
      expect([...list.sort()]).toEqual([9, 80, 100, undefined]);
    });

    test('a sequence that holds itself joins as an array does', () =>
      agree([1], (list) => {
        list.push(list);
        const text = list.join();
        list.pop();
        return text;
      }));

    test('a loop iterator inherits the engine’s helpers', () => {
      const helpers = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
      const list = new library[kind]([1]);
      for (const name of [Symbol.iterator, 'reversed', 'keys', 'values', 'entries'])
        expect(Object.prototype.isPrototypeOf.call(helpers, list[name]())).toBe(true);
    });

    if (mode === 'release' || mode === 'assertions') return;

    test.each([...WITH_CALLBACK, 'reduce'])('%s is checked as a loop', (name) => {
      const list = new library[kind]([1, 2, 3]);
      const clearing = () => {
        list.clear(); // @clear
        return name === 'every';
      };
      expectViolation('iterator-invalidated', () => list[name](clearing), { invalidated: 'clear' });
    });

    test('a callback may change the sequence and then end the search', () => {
      const list = new library[kind]([1, 2, 3]);
      expect(list.some(() => (list.clear(), true))).toBe(true);
    });

    test('a callback must be a function, and a comparator an order', () => {
      const list = new library[kind]([2, 1, 3]);
      expectViolation('argument-invalid', () => list.map(5));
      expectViolation('comparator-invalid', () => list.sort((a, b) => a > b));
      expect([...list]).toEqual([2, 1, 3]);
    });
  });

  test('a BasicString keeps String’s meanings', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 6 });
    const bounds = fc.array(fc.constantFrom(-9, -2, -0.5, 0, 1.5, 3, NaN, undefined), {
      maxLength: 2,
    });
    forAll(fc.tuple(text, text, bounds), ([whole, part, [from, to]]) => {
      const ours = new library.BasicString(whole);
      expect([ours.includes(part, from), ours.slice(from, to), String(ours)]).toEqual([
        whole.includes(part, from),
        whole.slice(from, to),
        whole,
      ]);
    });
  });
});
