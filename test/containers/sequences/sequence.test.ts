import fc from 'fast-check';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { breakingAfter, endless, TestAllocator } from '../../support/faults.js';
import { ALL_MODES, checked, unchecked } from '../../support/modes.js';
import { forAll } from '../../support/property.js';
import { describeSequences } from '../../support/sequences.js';

describeSequences(ALL_MODES, ({ of, from, items, element, name, ...library }) => {
  const { range, isDereferenceable, AllocationError } = library;

  test('any series of changes gives what an Array gives', () => {
    const step = fc.tuple(fc.nat(12), fc.nat(), fc.nat(), fc.array(fc.nat(25), { maxLength: 5 }));
    forAll(
      fc.array(step, { maxLength: 40, size: 'max' }),
      (steps) => {
        const s = of();
        let model = [];
        for (const [choice, a, b, numbers] of steps) {
          const i = a % (model.length + 1);
          const j = i + (b % (model.length - i + 1));
          const [x, xs] = [element(b % 26), items(...numbers)];
          const at = (index) => s.begin().advance(index);
          const both = (actual, change, expected?) => {
            const result = change();
            expect(actual).toBe(expected === 'same' ? result : expected);
          };
          const isLow = (value, index) => value < x && index !== i;
          const picked = model.filter(isLow).length;
          const grown = () => Array.from({ length: a % 12 }, (_, n) => model[n] ?? x);
          [
            () => both(s.pushBack(x), () => model.push(x)),
            () => model.length > 0 && both(s.popBack(), () => model.pop(), 'same'),
            () => both(s.insert(at(i), x).index, () => model.splice(i, 0, x), i),
            () => both(s.insertAll(at(i), xs).index, () => model.splice(i, 0, ...xs), i),
            () => both(s.insertAll(at(i), xs.values()).index, () => model.splice(i, 0, ...xs), i),
            () => i < model.length && both(s.erase(at(i)).index, () => model.splice(i, 1), i),
            () => both(s.erase(at(i), at(j)).index, () => model.splice(i, j - i), i),
            () =>
              both(s.eraseIf(isLow), () => (model = model.filter((v, n) => !isLow(v, n))), picked),
            () => both(s.assign(xs), () => (model = xs)),
            () => both(s.resize(a % 12, x), () => (model = grown())),
            () => i < model.length && both(s.set(i, x), () => (model[i] = x)),
            () => (a % 2 ? s.reserve(a % 30) : s.shrinkToFit()),
            () => both(s.clear(), () => (model = [])),
          ][choice]();
          expect([[...s], s.size, s.isEmpty]).toEqual([model, model.length, model.length === 0]);
        }
      },
      30,
    );
  });

  test('elements are read by index and at both ends', () => {
    const s = of(1, 2, 3);
    expect([s.front(), s.get(1), s.at(2), s.back()]).toEqual(items(1, 2, 3, 3));
  });

  test.each([-1, 3, 0.5, NaN, '0'])('at(%s) is a RangeError', (index) => {
    expect(() => of(1, 2, 3).at(index)).toThrow(RangeError);
  });

  test('an iterator steps without changing, and writes through', () => {
    const s = of(1, 2, 3);
    const first = s.begin();
    const last = s.end().prev();
    first.next().value = element(9);
    expect([first.value, first.advance(1).value, last.value]).toEqual(items(1, 9, 3));
    expect([first.index, first.distanceTo(last), s.end().distanceTo(first)]).toEqual([0, 2, -3]);
    expect([last.advance(-2).equals(first), last.equals(first)]).toEqual([true, false]);
    const candidates = [last, s.end(), null, {}];
    expect(candidates.map(isDereferenceable)).toEqual([true, false, false, false]);
  });

  test('forEach, reversed and range visit in their order', () => {
    const s = of(1, 2, 3);
    const calls = [];
    s.forEach(function (value, index, container) {
      this.push([value, index, container === s]);
    }, calls);
    expect(calls).toEqual(items(1, 2, 3).map((value, index) => [value, index, true]));
    expect([...s.reversed()]).toEqual(items(3, 2, 1));
    const tail = range(s.begin().next(), s.end());
    expect([...tail, ...tail]).toEqual(items(2, 3, 2, 3));
    expect([...of().reversed(), ...range(s.end(), s.end())]).toEqual([]);
  });

  test('a clone is equal and independent', () => {
    const s = of(1, 2);
    const copy = s.clone();
    expect(copy.equals(s)).toBe(true);
    expect(copy).toEqual(s);
    copy.set(1, element(3));
    expect([copy.equals(s), s.equals(of(1)), s.equals(items(1, 2))]).toEqual([false, false, false]);
    expect([...s]).toEqual(items(1, 2));
  });

  test('swap exchanges contents, and a swap with itself keeps them', () => {
    const [a, b] = [of(1), of(2, 3)];
    a.swap(b);
    a.swap(a);
    expect([[...a], [...b]]).toEqual([items(2, 3), items(1)]);
  });

  test('assign may read the container itself', () => {
    const s = of(1, 2, 3);
    s.assign(s);
    s.assign(range(s.begin().next(), s.end()));
    s.assign(s.reversed());
    expect([...s]).toEqual(items(3, 2));
  });

  test('debug and release containers are built from each other', () => {
    for (const other of [checked, unchecked]) {
      const theirs = new other[name](of(1, 2));
      const ours = from(theirs);
      expect([ours.equals(theirs), theirs.equals(ours)]).toEqual([true, true]);
      ours.insertAll(ours.end(), range(theirs.begin(), theirs.end()));
      expect([...ours]).toEqual(items(1, 2, 1, 2));
    }
  });

  test('a size past maxSize is a RangeError that changes nothing', () => {
    const s = of(1);
    for (const size of [s.maxSize + 1, 2 ** 40, Infinity]) {
      expect(() => s.reserve(size)).toThrow(RangeError);
      expect(() => s.resize(size, element(0))).toThrow(RangeError);
    }
    expect([[...s], s.capacity]).toEqual([items(1), 1]);
  });

  test("the allocator's limit can be reached but not passed", () => {
    const s = from(items(1, 2), { allocator: new TestAllocator(3) });
    s.pushBack(element(3));
    expect(() => s.pushBack(element(4))).toThrow(RangeError);
    expect(() => s.assign(items(1, 2, 3, 4))).toThrow(RangeError);
    expect(() => s.insertAll(s.begin(), endless(element(0)))).toThrow(RangeError);
    expect([[...s], s.capacity, s.maxSize]).toEqual([items(1, 2, 3), 3, 3]);
  });

  test('a failed allocation, iterable or predicate leaves contents and iterators alone', () => {
    const allocator = new TestAllocator();
    const s = from(items(1, 2), { allocator });
    const second = s.begin().next();
    expect(() => s.insertAll(second, breakingAfter(items(7, 8)))).toThrow('broken');
    expect(() => s.assign(breakingAfter(items(7)))).toThrow('broken');
    expect(() => s.eraseIf((_, index) => index === 0 || [...breakingAfter([])])).toThrow('broken');
    allocator.isFull = true;
    expect(() => s.pushBack(element(7))).toThrow(AllocationError);
    expect(() => s.insert(second, element(7))).toThrow(AllocationError);
    expect(() => s.insertAll(second, items(7))).toThrow(AllocationError);
    expect(() => s.assign(items(7, 8, 9))).toThrow(AllocationError);
    expect(() => s.resize(3, element(7))).toThrow(AllocationError);
    expect(() => s.reserve(3)).toThrow(AllocationError);
    expect([[...s], s.capacity, second.value]).toEqual([items(1, 2), 2, element(2)]);
    expect(s.popBack()).toBe(element(2));
  });

  test('every block goes back to the allocator that it came from', () => {
    const allocator = new TestAllocator();
    const [a, b] = [from(items(1), { allocator }), of(2)];
    a.resize(9, element(0));
    const copy = a.clone();
    a.swap(b);
    a[Symbol.dispose]();
    expect(allocator.live.size).toBe(2);
    for (const s of [b, b, copy]) s[Symbol.dispose]();
    expect(allocator.live.size).toBe(0);
  });

  test('insertAll takes a million items', () => {
    const s = of(1, 2);
    s.insertAll(s.begin().next(), Array(1e6).fill(element(7)));
    expect([s.size, s.get(1e6), s.back()]).toEqual([1e6 + 2, ...items(7, 2)]);
  });

  test('an iterator prints its position and value', () => {
    const s = of(1);
    expect(inspect(s.begin())).toBe(`Iterator { index: 0, value: ${inspect(element(1))} }`);
    expect(inspect(s.end())).toBe('Iterator <end> { index: 1 }');
  });
});

describeSequences(['release'], ({ of, items, element, name }) => {
  test('a broken precondition does not make it, or a later loop, endless', () => {
    const misuses = [
      (s, position) => s.insert(position, element(1)),
      (s, position) => s.insertAll(position, items(1)),
      (s, position) => s.erase(position, s.end()),
      (s, position) => s.erase(s.begin(), position),
      (s, position) => name === 'BasicString' && s.replace(0, position, 'x'),
    ];
    for (const misuse of misuses) {
      for (const index of [NaN, undefined, -1, -1e15, -Infinity, 1e15, Infinity]) {
        const s = of(1, 2, 3);
        misuse(s, { index });
        expect(s.size).toBeLessThanOrEqual(4);
        expect([...s]).toHaveLength(s.size);
      }
    }
  });
});
