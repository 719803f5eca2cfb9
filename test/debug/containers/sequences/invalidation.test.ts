import fc from 'fast-check';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { countCaptures } from '../../../support/captures.js';
import { checked, describeInModes, TRACKING_MODES } from '../../../support/modes.js';
import { forAll } from '../../../support/property.js';
import { describeSequences } from '../../../support/sequences.js';
import {
  catchViolation,
  expectViolation,
  guarding,
  sourceOf,
} from '../../../support/violations.js';

const { Vector, BasicString, isDereferenceable, range } = checked;
const NOTHING = Infinity;

/** Each gives the first position that dies in a Vector that keeps its capacity. */
const CHANGES = {
  pushBack: ({ s, x, size }) => (s.pushBack(x), size),
  popBack: ({ s, size }) => (s.popBack(), size - 1),
  insert: ({ s, x, at, i }) => (s.insert(at(i), x), i),
  insertAll: ({ s, xs, at, i }) => (s.insertAll(at(i), xs), xs.length > 0 ? i : NOTHING),
  erase: ({ s, at, i, j }) => (s.erase(at(i), at(j)), i < j ? i : NOTHING),
  eraseIf: ({ s, i }) => (s.eraseIf((_, n) => n === i || n === i + 2) > 0 ? i : NOTHING),
  resize: ({ s, x, n, size }) => (s.resize(n, x), n === size ? NOTHING : Math.min(n, size)),
  reserve: ({ s, n }) => (s.reserve(n), NOTHING),
  shrinkToFit: ({ s }) => (s.shrinkToFit(), NOTHING),
  assign: ({ s, xs }) => (s.assign(xs), 0),
  clear: ({ s }) => (s.clear(), 0),
  swap: ({ s, size }) => (s.swap(s), size),
};

describeSequences(TRACKING_MODES, ({ of, from, items, element, name, mode }) => {
  test('iterators die as in a model that lists them, and the first mutation is blamed', () => {
    // The changes that spare some iterators come more often, so that long histories build up.
    const gentle = ['pushBack', 'popBack', 'insert', 'erase'];
    const operation = fc.constantFrom(...Object.keys(CHANGES), ...gentle, ...gentle);
    const step = fc.tuple(operation, fc.nat(), fc.nat(), fc.array(fc.nat(), { maxLength: 2 }));
    const steps = fc.array(step, { maxLength: 25, size: 'max' });
    forAll(
      fc.tuple(fc.nat(70), fc.nat(100), steps),
      ([initial, reserved, steps]) => {
        const s = from(Array(initial).fill(element(0)));
        s.reserve(reserved);
        let covered = Math.max(initial, reserved);
        const held = [];
        const at = (index) => s.end().advance(index - s.size);
        for (const [operation, a, b, taken] of steps) {
          const { size, capacity } = s;
          if (operation === 'popBack' && size === 0) continue;
          for (const index of taken.map((n) => size - (n % (size + 1)))) {
            held.push({ iterator: at(index), index, killer: undefined });
          }
          const i = a % (size + 1);
          const [j, n] = [Math.min(size, i + (b % 3)), Math.max(0, size - 4 + (b % 9))];
          const [x, xs] = [element(1), items(1, 2).slice(b % 3)];
          let first = CHANGES[operation]({ s, x, xs, at, i, j, n, size });
          const isLucky = mode === 'pedantic' && s.size > covered;
          if (name === 'BasicString' || s.capacity !== capacity || isLucky) first = 0;
          covered = Math.max(covered, s.size, operation === 'reserve' ? n : 0);
          if (operation === 'shrinkToFit') covered = s.size;
          for (const entry of held) if (entry.index >= first) entry.killer ??= operation;
          const expected = held.map(({ index, killer }) => !killer && index < s.size);
          expect(held.map(({ iterator }) => isDereferenceable(iterator))).toEqual(expected);
        }
        for (const { iterator, index, killer } of held) {
          if (!killer) expect(iterator.index).toBe(index);
          else {
            const { sites } = catchViolation(() => iterator.index);
            expect(sourceOf(sites.invalidated)).toContain(`s.${killer}(`);
          }
        }
      },
      40,
    );
  });

  test('every use of a dead iterator names both lines', () => {
    const s = of(1, 2, 3);
    const [dead, x] = [s.begin().next(), element(1)];
    s.erase(s.begin()); // @kill
    s.assign(items(4, 5, 6));
    const [rejects, code, sites] = [guarding(s), 'iterator-invalidated', { invalidated: 'kill' }];
    rejects(code, () => dead.value, sites);
    rejects(code, () => (dead.value = x), sites);
    rejects(code, () => dead.index, sites);
    rejects(code, () => dead.next(), sites);
    rejects(code, () => dead.prev(), sites);
    rejects(code, () => dead.advance(0), sites);
    rejects(code, () => dead.equals(s.end()), sites);
    rejects(code, () => s.end().equals(dead), sites);
    rejects(code, () => s.end().distanceTo(dead), sites);
    rejects(code, () => s.insert(dead, x), sites);
    rejects(code, () => s.insertAll(dead, []), sites);
    rejects(code, () => s.erase(dead), sites);
    rejects(code, () => s.erase(s.begin(), dead), sites);
    rejects(code, () => range(dead, s.end()), sites);
    expect(inspect(dead)).toBe('Iterator <dead: invalidated by erase()>');
  });

  test('writing an element kills nothing', () => {
    const s = of(1, 2);
    const [first, end] = [s.begin(), s.end()];
    for (const value of s) s.set(1, value);
    first.value = element(3);
    expect([...range(first, end)]).toEqual(items(3, 1));
  });

  test('an iterable that kills the position of its own insertAll is caught', () => {
    const s = of(1, 2);
    function* meddling() {
      s.popBack(); // @kill
      yield element(7);
    }
    const sites = { invalidated: 'kill' };
    expectViolation('iterator-invalidated', () => s.insertAll(s.end(), meddling()), sites);
    expect([...s]).toEqual(items(1));
  });

  test('dispose kills every iterator', () => {
    const s = of(1);
    const [first, end] = [s.begin(), s.end()];
    s[Symbol.dispose](); // @kill
    expectViolation('iterator-invalidated', () => first.value, { invalidated: 'kill' });
    expectViolation('iterator-invalidated', () => end.prev(), { invalidated: 'kill' });
  });

  test('a stack is captured once when handed-out iterators die, and at no other time', () => {
    const s = of(1, 2, 3);
    const push = () => s.pushBack(element(1));
    expect(countCaptures(push)).toBe(0);
    expect(countCaptures(() => s.begin().next().equals(s.end()))).toBe(0);
    expect(countCaptures(() => s.assign(items(1, 2, 3)))).toBe(1);
    const reads = [
      () => [...s, ...s.reversed()],
      () => s.forEach(() => {}),
      () => (([first]) => first)(s),
      () => [inspect(s, { maxArrayLength: 1 }), s.toJSON(), s.clone(), from(s)],
      () => s.clone().equals(s),
      () => from(Array(s.size).fill(element(9))).equals(s),
    ];
    for (const read of reads) {
      expect(
        countCaptures(() => [read(), push()]),
        String(read),
      ).toBe(0);
    }
  });
});

describeInModes(TRACKING_MODES, 'swap', () => {
  test("kills a Vector's end() only, and the rest then die with their new container", () => {
    const [a, b] = [new Vector([1]), new Vector([2])];
    const [first, endOfA, endOfB] = [a.begin(), a.end(), b.end()];
    a.swap(b); // @swap
    expectViolation('iterator-invalidated', () => endOfA.prev(), { invalidated: 'swap' });
    expectViolation('iterator-invalidated', () => endOfB.prev(), { invalidated: 'swap' });
    expectViolation('iterator-foreign', () => a.erase(first));
    a.clear();
    expect(first.value).toBe(1);
    b.clear(); // @clear
    expectViolation('iterator-invalidated', () => first.value, { invalidated: 'clear' });
  });

  test("kills all of both strings' iterators, as append and replace do", () => {
    const [a, b] = [new BasicString('a'), new BasicString('b')];
    const [inA, inB] = [a.begin(), b.begin()];
    a.swap(b); // @swap
    const [beforeAppend, beforeReplace] = [a.begin(), b.begin()];
    a.append(''); // @append
    b.replace(1, 1, 'x'); // @replace
    expectViolation('iterator-invalidated', () => inA.value, { invalidated: 'swap' });
    expectViolation('iterator-invalidated', () => inB.value, { invalidated: 'swap' });
    expectViolation('iterator-invalidated', () => beforeAppend.value, { invalidated: 'append' });
    expectViolation('iterator-invalidated', () => beforeReplace.value, { invalidated: 'replace' });
  });
});

test('changes behind a live iterator capture no stack', () => {
  const v = new Vector([1]);
  v.reserve(4);
  const first = v.begin();
  expect(countCaptures(() => [v.pushBack(2), v.popBack(), v.resize(3)])).toBe(0);
  expect(first.value).toBe(1);
});
