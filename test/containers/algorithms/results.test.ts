import { deepStrictEqual as same, ok } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALL_MODES, checked, describeInModes, unchecked } from '../../support/modes.js';
import { forAll } from '../../support/property.js';
import { keyedSubjects, sequenceKinds } from '../../support/sources.js';

const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const descending = (a, b) => ascending(b, a);
const TINY = [[], [1], [1, 1], [1, 2], [2, 1]];
const FALLING = Array.from({ length: 40 }, (_, n) => 40 - n);
const digit = fc.nat(9);
const digits = fc.array(digit, { maxLength: 45, size: 'max' });

const firstWhere = (items, picks) =>
  (items.findIndex(picks) + items.length + 1) % (items.length + 1);
const heapy = (items, order) =>
  items.every((x, n) => n === 0 || order(items[(n - 1) >> 1], x) >= 0);
const occurrences = (items, value) => items.filter((x) => x === value).length;

function checkAlgorithms(lib, containers = lib) {
  // An array's iterators come from the algorithms, and those of the two builds do not mix.
  const builder = { ...containers, findIf: lib.findIf };

  /** Runs `check` on each kind of sequence: at sizes 0 to 2, in reverse, and on random digits. */
  function everywhere(check) {
    const kinds = sequenceKinds(builder);
    const run = ({ label, element, make }, numbers, pick, compare) => {
      const items = numbers.map((n) => element(n));
      const order = compare ?? ascending;
      const cut = pick % (items.length + 1);
      try {
        check({
          make,
          element,
          items,
          compare,
          order,
          cut,
          value: element(pick),
          sorted: items.toSorted(order),
        });
      } catch (cause) {
        throw new Error(`${label} of [${numbers}], picking ${pick}`, { cause });
      }
    };
    for (const kind of kinds) {
      for (const numbers of TINY)
        for (const pick of [0, 1, 2]) run(kind, numbers, pick, pick === 1 ? descending : undefined);
      run(kind, FALLING, 20, undefined);
    }
    const compare = fc.constantFrom(undefined, descending);
    forAll(fc.tuple(fc.constantFrom(...kinds), digits, digit, compare), (args) => run(...args), 60);
  }

  function checkScans({ source, indexOf }, items, order, compare, value) {
    const isLess = (x) => order(x, value) < 0;
    same(indexOf(lib.findIf(source, isLess)), firstWhere(items, isLess));
    same(lib.countIf(source, isLess), items.filter(isLess).length);
    const sorted = items.toSorted(order);
    const firstTie = (best) => firstWhere(items, (x) => order(x, best) === 0);
    same(indexOf(lib.minElement(source, compare)), firstTie(sorted[0]));
    same(indexOf(lib.maxElement(source, compare)), firstTie(sorted.at(-1)));
    same(
      lib.isSorted(source, compare),
      items.every((x, n) => x === sorted[n]),
    );
    same(lib.isHeap(source, compare), heapy(items, order));
    same(lib.copy(source, lib.backInserter([])).target, items);
  }

  function checkSearches({ source, indexOf }, sorted, order, compare, value) {
    const low = firstWhere(sorted, (x) => order(x, value) >= 0);
    const high = firstWhere(sorted, (x) => order(x, value) > 0);
    same(indexOf(lib.lowerBound(source, value, compare)), low);
    same(indexOf(lib.upperBound(source, value, compare)), high);
    same(lib.equalRange(source, value, compare).map(indexOf), [low, high]);
    same(lib.binarySearch(source, value, compare), low < high);
  }

  test('the scans agree with a plain loop', () =>
    everywhere(({ make, items, order, compare, value, sorted, cut }) => {
      const s = make(items);
      checkScans(s, items, order, compare, value);
      same(
        s.indexOf(lib.find(s.source, value)),
        firstWhere(items, (x) => x === value),
      );
      same(lib.count(s.source, value), occurrences(items, value));
      same(lib.equal(s.source, sorted), `${items}` === `${sorted}`);
      same(lib.equal(items.slice(0, cut), s.source), cut === items.length);
      same(
        lib.equal(s.source, sorted, () => true),
        true,
      );
    }));

  test('the binary searches agree with a linear one', () =>
    everywhere(({ make, sorted, order, compare, value }) =>
      checkSearches(make(sorted), sorted, order, compare, value),
    ));

  test('sets and maps are read in their own order', () => {
    const keyOf = (x) => (Array.isArray(x) ? x[0] : x);
    const order = (a, b) => keyOf(a) - keyOf(b);
    const check = ([keys, value]) => {
      for (const s of keyedSubjects(builder, keys)) {
        const items = s.contents();
        checkScans(s, items, order, order, value);
        if (!lib.isSorted(items, order)) continue;
        checkSearches(s, items, order, order, value);
        same(lib.setUnion(s.source, s.source, lib.backInserter([]), order).target, items);
      }
    };
    for (const keys of [...TINY, FALLING]) check([keys, 1]);
    forAll(fc.tuple(digits, digit), check, 8);
  });

  test('the rearrangements agree with array methods, and return the boundary', () =>
    everywhere(({ make, items, value, cut, order, sorted }) => {
      const after = (action, expected, boundary) => {
        const s = make(items);
        const result = action(s.source, s);
        if (boundary !== undefined) same(s.indexOf(result), boundary);
        const contents = s.contents();
        same([contents.slice(0, expected.length), contents.length], [expected, items.length]);
      };
      const isLess = (x) => x < value;
      const [less, rest] = [items.filter(isLess), items.filter((x) => !isLess(x))];
      const rotated = [...items.slice(cut), ...items.slice(0, cut)];
      const firsts = items.filter((x, n) => x !== items[n - 1]);
      after(
        (s) => lib.fill(s, value),
        items.map(() => value),
      );
      after((s) => lib.reverse(s), items.toReversed());
      after((s) => lib.rotate(s, cut), rotated, items.length - cut);
      after((s, { at }) => lib.rotate(s, at(cut)), rotated, items.length - cut);
      after((s) => lib.removeIf(s, isLess), rest, rest.length);
      after((s) => lib.partition(s, isLess), [...less, ...rest], less.length);
      after((s) => lib.unique(s), firsts, firsts.length);
      const s = make(items);
      lib.shuffle(s.source);
      same(s.contents().sort(order), sorted);
    }));

  test('the sorts and selections agree with Array’s sort', () =>
    everywhere(({ make, items, compare, order, sorted, cut }) => {
      const after = (action) => {
        const s = make(items);
        action(s.source, cut % 2 ? cut : s.at(cut));
        same(s.contents().sort(order), sorted);
        return s.contents();
      };
      same(
        after((s) => lib.sort(s, compare)),
        sorted,
      );
      same(
        after((s) => lib.stableSort(s, compare)),
        sorted,
      );
      same(
        after((s, middle) => lib.partialSort(s, middle, compare)).slice(0, cut),
        sorted.slice(0, cut),
      );
      const selected = after((s, nth) => lib.nthElement(s, nth, compare));
      same(selected[cut], sorted[cut]);
      same(selected.slice(0, cut).sort(order), sorted.slice(0, cut));
    }));

  test('a heap keeps its largest element first', () =>
    everywhere(({ make, items, compare, order, sorted, value }) => {
      const made = make(items);
      lib.makeHeap(made.source, compare);
      ok(heapy(made.contents(), order));
      const grown = make([...made.contents(), value]);
      lib.pushHeap(grown.source, compare);
      ok(heapy(grown.contents(), order));
      lib.popHeap(grown.source, compare);
      const [popped, all] = [grown.contents(), [...items, value].sort(order)];
      ok(heapy(popped.slice(0, -1), order));
      same([popped.at(-1), popped.toSorted(order)], [all.at(-1), all]);
      lib.sortHeap(made.source, compare);
      same(made.contents(), sorted);
    }));

  test('nextPermutation visits each distinct order once, ascending, and then starts over', () => {
    const orders = (rest) =>
      rest.length === 0
        ? [[]]
        : [...new Set(rest)].flatMap((x) =>
            orders(rest.toSpliced(rest.indexOf(x), 1)).map((tail) => [x, ...tail]),
          );
    for (const { make, element } of sequenceKinds(builder)) {
      for (const numbers of [[], [1], [1, 1], [1, 2], [1, 2, 2, 3]]) {
        const items = numbers.map((n) => element(n));
        const [s, seen] = [make(items), []];
        do seen.push(s.contents());
        while (lib.nextPermutation(s.source));
        same([seen, s.contents()], [orders(items), items]);
      }
    }
  });

  test('the set operations count each value as a multiset does', () =>
    everywhere(({ make, items, cut, order, compare, sorted }) => {
      const [a, b] = [items.slice(0, cut * 2).sort(order), items.slice(cut).sort(order)];
      const [left, right] = [make(a).source, make(b).source];
      const counts = {
        merge: (m, n) => m + n,
        setUnion: Math.max,
        setIntersection: Math.min,
        setDifference: (m, n) => Math.max(0, m - n),
        setSymmetricDifference: (m, n) => Math.abs(m - n),
      };
      for (const [name, times] of Object.entries(counts)) {
        const expected = [...new Set(sorted)].flatMap((x) =>
          Array(times(occurrences(a, x), occurrences(b, x))).fill(x),
        );
        same(lib[name](left, right, lib.backInserter([]), compare).target, expected);
      }
      same(
        lib.includes(left, right, compare),
        b.every((x) => occurrences(a, x) >= occurrences(b, x)),
      );
    }));

  test('each kind of output is written from its start, and the end of that comes back', () =>
    everywhere(({ make, items, value, sorted, compare }) => {
      const writers = [
        [(out) => lib.copy(make(items).source, out), items],
        [(out) => lib.transform(make(items).source, out, () => value), items.map(() => value)],
        [(out) => lib.merge(sorted, [], out, compare), sorted],
      ];
      for (const [write, expected] of writers) {
        const target = make([...items.toReversed(), value]);
        const isArray = 'length' in target.source;
        same(target.indexOf(write(isArray ? target.source : target.at(0))), items.length);
        same(target.contents(), [...expected, value]);
        const { source: growing } = make([value]);
        if (!growing.pushBack && !growing.push) continue;
        const inserter = lib.backInserter(growing);
        ok(write(inserter) === inserter);
        same([...growing], [value, ...expected]);
      }
    }));

  test('a callback that throws leaves the elements as they were', () => {
    const numbers = [5, 3, 8, 1, 9, 2, 7, 4, 6, 0];
    const heap = [9, 8, 7, 6, 5, 4, 3, 2, 1, 0];
    const actions = [
      ...[
        'sort',
        'stableSort',
        'makeHeap',
        'removeIf',
        'partition',
        'unique',
        'nextPermutation',
      ].map((name) => [numbers, (s, f) => lib[name](s.source, f)]),
      ...['pushHeap', 'popHeap', 'sortHeap'].map((name) => [
        heap,
        (s, f) => lib[name](s.source, f),
      ]),
      ...['partialSort', 'nthElement'].map((name) => [
        numbers,
        (s, f) => lib[name](s.source, 5, f),
      ]),
      [numbers, (s, f) => lib.transform(s.source, s.at(0), f)],
      [numbers, (s, f) => lib.shuffle(s.source, () => f(0, 0))],
    ];
    const failure = new Error('the last call');
    for (const { make } of sequenceKinds(builder).filter(({ element }) => element(1) === 1)) {
      for (const [items, action] of actions) {
        let calls = 0;
        action(make(items), (a, b = 4) => (calls++, a - b));
        const s = make(items);
        const failing = (a, b = 4) => {
          if (--calls === 0) throw failure;
          return a - b;
        };
        expect(() => action(s, failing)).toThrow(failure);
        same(s.contents(), items);
      }
    }
  });
}

describeInModes(ALL_MODES, 'algorithms', (library) => {
  checkAlgorithms(library);

  test('find and count see NaN as includes does, and unique compares with the first of a run', () => {
    expect([library.find([0, NaN], NaN).index, library.count([0, -0], 0)]).toEqual([1, 2]);
    const numbers = [1, 2, 3, 4];
    expect(numbers.slice(0, library.unique(numbers, (a, b) => b - a < 2).index)).toEqual([1, 3]);
  });

  test('stableSort and merge keep the order of ties, and a set operation takes them from the first', () => {
    const byKey = (a, b) => a.key - b.key;
    forAll(digits, (keys) => {
      const items = keys.map((key, id) => ({ key, id }));
      const sorted = items.toSorted(byKey);
      const [a, b] = [items.slice(0, 9).sort(byKey), items.slice(9).sort(byKey)];
      same(library.merge(a, b, library.backInserter([]), byKey).target, sorted);
      const twins = sorted.map(({ key }) => ({ key }));
      same(library.setIntersection(sorted, twins, library.backInserter([]), byKey).target, sorted);
      library.stableSort(items, byKey);
      same(items, sorted);
    });
  });

  test('shuffle maps the draws one to one onto the orders', () => {
    const orders = new Set();
    for (const first of [0, 0.4, 0.99]) {
      for (const second of [0, 0.99]) {
        const [items, draws] = [
          [1, 2, 3],
          [first, second],
        ];
        library.shuffle(items, () => draws.shift());
        orders.add(items.join());
      }
    }
    expect(orders.size).toBe(6);
  });
});

describeInModes(['debug'], 'checked algorithms on release containers', () =>
  checkAlgorithms(checked, unchecked),
);
describeInModes(['debug'], 'release algorithms on checked containers', () =>
  checkAlgorithms(unchecked, checked),
);
