// The algorithms that JavaScript has no ready form of, each beside a plain way to get its result.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../containers/support/random.js';
import { ALL_MODES, describeInModes } from '../../support/modes.js';

const ascending = (a, b) => a - b;
const isEven = (n) => n % 2 === 0;
const orEnd = (index, items) => (index < 0 ? items.length : index);

describeInModes(ALL_MODES, 'an algorithm', (lib) => {
  const kinds = [
    (items) => [...items],
    (items) => Int32Array.from(items),
    ...[lib.Vector, lib.Deque, lib.List].map((Kind) => (items) => new Kind(items)),
  ];
  const indexIn = (source, position) =>
    position.index ?? [...lib.range(source.begin(), position)].length;
  const into = (write) => {
    const output = [];
    write(lib.backInserter(output));
    return output;
  };

  const RULES: Record<string, (make, a: number[], b: number[], n: number) => [unknown, unknown]> = {
    partitionPoint(make, a) {
      const source = make([...a.filter(isEven), ...a.filter((x) => !isEven(x))]);
      return [indexIn(source, lib.partitionPoint(source, isEven)), a.filter(isEven).length];
    },
    isPartitioned: (make, a) => [
      lib.isPartitioned(make(a), isEven),
      !/10/.test(a.map((x) => x % 2).join('')),
    ],
    isSortedUntil(make, a) {
      const source = make(a);
      return [
        indexIn(source, lib.isSortedUntil(source)),
        orEnd(
          a.findIndex((x, i) => x < a[i - 1]),
          a,
        ),
      ];
    },
    inplaceMerge(make, a, b) {
      const byHalf = (p, q) => (p >> 1) - (q >> 1);
      const parts = [...a.toSorted(byHalf), ...b.toSorted(byHalf)];
      const source = make(parts);
      lib.inplaceMerge(source, a.length, byHalf);
      return [[...source], parts.sort(byHalf)];
    },
    partialSortCopy(make, a, b) {
      const [target, smallest] = [make(b), a.toSorted(ascending).slice(0, b.length)];
      const end = lib.partialSortCopy(make(a), target);
      return [
        [indexIn(target, end), ...target],
        [smallest.length, ...smallest, ...b.slice(smallest.length)],
      ];
    },
    minMaxElement(make, a) {
      const source = make(a);
      const expected = [a.indexOf(Math.min(...a)), a.lastIndexOf(Math.max(...a))];
      return [
        lib.minMaxElement(source).map((it) => indexIn(source, it)),
        expected.map((index) => orEnd(index, a)),
      ];
    },
    adjacentFind(make, a) {
      const source = make(a);
      return [
        indexIn(source, lib.adjacentFind(source)),
        orEnd(
          a.findIndex((x, i) => x === a[i + 1]),
          a,
        ),
      ];
    },
    mismatch(make, a, b) {
      const sources = [make(a), make(b)];
      const index = orEnd(
        a.findIndex((x, i) => x !== b[i]),
        a,
      );
      return [
        lib.mismatch(sources[0], sources[1]).map((it, n) => indexIn(sources[n], it)),
        [index, index],
      ];
    },
    search(make, a, b) {
      const [source, pattern] = [make(a), b.slice(0, 2)];
      return [
        indexIn(source, lib.search(source, make(pattern))),
        orEnd(a.join('').indexOf(pattern.join('')), a),
      ];
    },
    lexicographicalCompare: (make, a, b) => [
      lib.lexicographicalCompare(make(a), make(b)),
      a.join('') < b.join(''),
    ],
    isPermutation(make, a, b, n) {
      const other = n % 2 ? a.toReversed() : b;
      const expected = String(a.toSorted()) === String(other.toSorted());
      return [
        [lib.isPermutation(make(a), other), lib.isPermutation(make(a), other, Object.is)],
        [expected, expected],
      ];
    },
    prevPermutation(make, a) {
      const source = make(a);
      const stepped = lib.nextPermutation(source);
      return [
        [lib.prevPermutation(source), ...source],
        [stepped, ...a],
      ];
    },
    copyIf: (make, a) => [into((out) => lib.copyIf(make(a), out, isEven)), a.filter(isEven)],
    copyBackward(make, a, b) {
      const target = make([...b, ...a.map(() => 9)]);
      const start = lib.copyBackward(make(a), target.end?.() ?? target);
      return [
        [indexIn(target, start), ...target],
        [b.length, ...b, ...a],
      ];
    },
    swapRanges(make, a, b) {
      const [left, right] = [make(a), make([...a.map((x) => x + 5), ...b])];
      const end = lib.swapRanges(left, right.begin?.() ?? right);
      return [
        [indexIn(right, end), ...left, ...right],
        [a.length, ...a.map((x) => x + 5), ...a, ...b],
      ];
    },
    iota(make, a, _, n) {
      const source = make(a);
      lib.iota(source, n as never);
      return [[...source], a.map((_, i) => n + i)];
    },
    partialSum(make, a) {
      const source = make(a);
      lib.partialSum(source, source.begin?.() ?? source);
      return [[...source], a.map((_, i) => a.slice(0, i + 1).reduce((p, q) => p + q))];
    },
    adjacentDifference: (make, a) => [
      into((out) => lib.adjacentDifference(make(a), out)),
      a.map((x, i) => x - (a[i - 1] ?? 0)),
    ],
    frontInserter(make, a, b) {
      const targets = [[...b], new lib.Deque(b), new lib.ForwardList(b)];
      for (const target of targets) lib.copy(make(a), lib.frontInserter(target));
      return [targets.map((target) => [...target]), targets.map(() => [...a.toReversed(), ...b])];
    },
    inserter(make, a, b) {
      const [array, vector, list] = [[8, 9], new lib.Vector([8, 9]), new lib.List([8, 9])];
      const sets = [new Set<number>(), new lib.OrderedSet<number>()];
      const outputs = [
        lib.inserter(array, 1),
        lib.inserter(vector, vector.begin().next()),
        lib.inserter(list, list.begin().next()),
        ...sets.map((set) => lib.inserter(set)),
      ];
      for (const output of outputs) lib.copy(make(b), lib.copy(make(a), output));
      const [all, distinct] = [[8, ...a, ...b, 9], [...new Set([...a, ...b])]];
      return [
        [array, vector, list, ...sets].map((target) => [...target]),
        [all, all, all, distinct, distinct.toSorted()],
      ];
    },
  };

  test.each(Object.keys(RULES))(
    '%s agrees with its plain form on every kind of sequence',
    (name) => {
      const digits = fc.array(fc.nat(3), { maxLength: 7 });
      const property = fc.property(
        fc.constantFrom(...kinds),
        digits,
        digits,
        fc.nat(9),
        (...args) => {
          const [actual, expected] = RULES[name](...args);
          expect(actual).toEqual(expected);
        },
      );
      fc.assert(property, { seed: 1, numRuns: 80 });
    },
  );

  test('sample keeps the order, and makes each choice about as often', () => {
    const random = seededRandom(1);
    const counts = new Map<string, number>();
    for (let round = 0; round < 1200; round++) {
      const choice = into((out) => lib.sample([1, 2, 3, 4], out, 2, random)).join('');
      counts.set(choice, (counts.get(choice) ?? 0) + 1);
    }
    expect([...counts.keys()].sort()).toEqual(['12', '13', '14', '23', '24', '34']);
    for (const count of counts.values()) expect(Math.abs(count - 200)).toBeLessThan(50);
    expect(into((out) => lib.sample([1, 2], out, 5))).toEqual([1, 2]);
  });

  test('copyBackward shifts a range to the right within its own container', () => {
    for (const c of [new lib.Vector([1, 2, 3, 4]), new lib.List([1, 2, 3, 4])]) {
      lib.copyBackward(lib.range(c.begin(), c.end().prev()), c.end());
      expect([...c]).toEqual([1, 1, 2, 3]);
    }
  });
});
