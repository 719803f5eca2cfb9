import { expect, test } from 'vitest';
import { countCaptures } from '../../../support/captures.js';
import {
  checked,
  CHECKED_MODES,
  describeInModes,
  TRACKING_MODES,
  unchecked,
} from '../../../support/modes.js';
import { beginOf, stepped } from '../../../support/sources.js';
import { expectViolation, guarding } from '../../../support/violations.js';

const { Vector, Deque, List, BasicString, OrderedSet, OrderedMap, Stack, range } = checked;
const { backInserter, copy, count, fill, find, findIf, merge, rotate, sort, transform } = checked;
const sequencesOf = (...items) => [
  [...items],
  new Vector(items),
  new Deque(items),
  new List(items),
];
const at = (s, index) => stepped(beginOf(checked, s), index);
const part = (s, from, to) => range(at(s, from), at(s, to));
const double = (x) => 2 * x;

describeInModes(CHECKED_MODES, 'an algorithm’s arguments', () => {
  test('a source, an output and a callback must be of their kind', () => {
    const view = new DataView(new ArrayBuffer(1));
    for (const source of [null, view, new Vector([1]).begin()]) {
      expectViolation('argument-invalid', () => count(source, 1));
    }
    for (const source of ['text', new Set([1]), new Stack([1])]) {
      expectViolation('argument-invalid', () => checked.lowerBound(source, 1));
    }
    expectViolation('argument-invalid', () => copy([1], new Vector([0])));
    expectViolation('argument-invalid', () => backInserter(new Int8Array(1)));
    expectViolation('argument-invalid', () => findIf([], 1));
    expectViolation('argument-invalid', () => sort([2, 1], null));
    expectViolation('argument-invalid', () => checked.shuffle([2, 1], () => 1));
  });

  test('a range over one bucket is refused, since the walk would leave it', () => {
    const set = new checked.UnorderedSet([1]);
    const bucket = range(set.bucketBegin(set.bucket(1)), set.bucketEnd(set.bucket(1)));
    expectViolation('argument-invalid', () => count(bucket, 1));
    expect(count([...bucket], 1)).toBe(1);
  });

  test('a set or a map is not written to', () => {
    const [set, map] = [new OrderedSet([1, 2]), new OrderedMap([[1, 2]])];
    const rejects = guarding(set, map);
    rejects('argument-invalid', () => sort(set));
    rejects('argument-invalid', () => fill(part(map, 0, 1), 0));
    rejects('argument-invalid', () => copy([1], set.begin()));
  });

  test('a position lies in its range, the end included, and in the same container', () => {
    for (const s of sequencesOf(1, 2, 3, 4)) {
      const [middle, rejects] = [part(s, 1, 3), guarding(s)];
      for (const index of [-1, 3, 0.5, NaN])
        rejects('index-out-of-range', () => rotate(middle, index));
      for (const n of [0, 4]) rejects('iterator-out-of-range', () => rotate(middle, at(s, n)));
      for (const other of [
        ...sequencesOf(1, 2),
        new unchecked.Vector([1]),
        new unchecked.List([1]),
      ]) {
        rejects('iterator-foreign', () => rotate(s, at(other, 1)));
      }
      rejects('argument-invalid', () => rotate(s, '1'));
      for (const position of [0, 2, at(s, 1), at(s, 3)]) rotate(middle, position);
      expect([...s]).toEqual([1, 2, 3, 4]);
    }
  });

  test('a range of release iterators is checked too', () => {
    const [a, b] = [new unchecked.Vector([1, 2]), new unchecked.Vector([1, 2])];
    expectViolation('range-invalid', () => sort(range(a.end(), a.begin())));
    expectViolation('iterator-foreign', () => sort(range(a.begin(), b.end())));
  });

  test('a list’s range that runs backwards is reported before any write', () => {
    const list = new List([3, 2, 1]);
    const rejects = guarding(list);
    rejects('range-invalid', () => fill(range(at(list, 2), at(list, 1)), 0));
    rejects('range-invalid', () => sort(range(at(list, 3), at(list, 0))));
    rejects('range-invalid', () => count(range(at(list, 2), at(list, 1)), 0));
    rejects('range-invalid', () => copy(range(at(list, 2), at(list, 1)), list.begin()));
  });

  test('a range of an array must still fit it', () => {
    const array = [3, 2, 1];
    const [all, front] = [part(array, 0, 3), part(array, 0, 2)];
    array.pop();
    expectViolation('iterator-out-of-range', () => sort(all));
    sort(front);
    expect(array).toEqual([2, 3]);
    expectViolation('iterator-out-of-range', () => find(array, 9).value);
  });

  test('an output needs room for what is written, and no more', () => {
    for (const s of sequencesOf(0, 0, 0)) {
      const rejects = guarding(s);
      rejects('iterator-out-of-range', () => copy([1, 2, 3], at(s, 1)));
      rejects('iterator-out-of-range', () => transform([1], at(s, 3), double));
      rejects('iterator-out-of-range', () => merge([1, 2], [1, 2], at(s, 0)));
      copy([], at(s, 3));
      checked.setUnion([1, 2], [1, 2], at(s, 1));
      expect([...s]).toEqual([0, 1, 2]);
    }
  });

  test('a report describes the argument that is at fault', () => {
    const [from, to] = [new Vector([1], { name: 'from' }), new Vector([], { name: 'to' })];
    const { message } = expectViolation('iterator-out-of-range', () => copy(from, to.begin()));
    expect(message).toMatch(/argument +the output\n +container +Vector "to"/);
    expect(() => copy(from, [])).toThrow(/Array, length 0\n[^]*\n {2}fix .*backInserter\(array\)/);
  });

  test('copy may overlap only from before, transform also in place, merge not at all', () => {
    for (const s of sequencesOf(1, 2, 3, 4, 5, 6)) {
      const [middle, rejects] = [part(s, 2, 4), guarding(s)];
      for (const n of [2, 3]) rejects('range-overlap', () => copy(middle, at(s, n)));
      rejects('range-overlap', () => transform(middle, at(s, 3), double));
      for (const n of [1, 2, 3]) rejects('range-overlap', () => merge([], middle, at(s, n)));
      for (const n of [0, 4]) merge(middle, [], at(s, n));
      transform(middle, at(s, 2), double);
      copy(middle, at(s, 1));
      copy(middle, at(s, 4));
      expect([...s]).toEqual([3, 6, 8, 8, 8, 8]);
    }
  });

  test('views of one buffer overlap as ranges of one array do', () => {
    const all = Int16Array.of(1, 2, 3, 4);
    guarding(all)('range-overlap', () => copy(all.subarray(0, 2), all.subarray(1)));
    copy(all.subarray(1), all);
    copy(all.subarray(0, 2), all.subarray(2));
    expect([...all]).toEqual([2, 3, 2, 3]);
  });

  test('an output that starts before its input must not catch up with it', () => {
    const bytes = Uint8Array.from({ length: 16 }, (_, n) => n);
    const words = new Uint32Array(bytes.buffer);
    guarding(bytes)('range-overlap', () => copy(bytes.subarray(4, 8), words));
    copy(bytes.subarray(12), words);
    expect([...words]).toEqual([12, 13, 14, 15]);
  });

  test('a range is appended to its own container only if that leaves it as it is', () => {
    const [array, vector, deque, list] = sequencesOf(1, 2);
    for (const s of [array, vector, deque, list]) {
      guarding(s)('range-overlap', () => copy(s, backInserter(s)));
    }
    for (const s of [vector, deque]) {
      guarding(s)('range-overlap', () => copy(part(s, 0, 1), backInserter(s)));
    }
    vector.reserve(3);
    for (const s of [array, vector, list]) {
      copy(part(s, 0, 1), backInserter(s));
      expect([...s]).toEqual([1, 2, 1]);
    }
  });

  test('an element must suit the storage', () => {
    const typed = new Vector([1, 2], { storage: Int8Array });
    const cases = [
      [typed, 1, '1'],
      [new BasicString('ab'), 'c', 'cd'],
      [new BigInt64Array(2), 1n, 1],
    ];
    for (const [s, good, bad] of cases) {
      const rejects = guarding(s);
      rejects('argument-invalid', () => fill(s, bad));
      rejects('argument-invalid', () => copy([good, bad], at(s, 0)));
      if (s.pushBack) rejects('argument-invalid', () => copy([good, bad], backInserter(s)));
      fill(s, good);
      expect([...s]).toEqual([good, good]);
    }
  });

  test('a callback may read its container, and change any other', () => {
    for (const s of sequencesOf(2, 1).slice(1)) {
      const [rejects, other] = [guarding(s), new Vector([0, 0])];
      rejects('reentrant-mutation', () => findIf(s, () => s.pushBack(1)));
      rejects('reentrant-mutation', () => sort(s, () => s.clear()));
      rejects('reentrant-mutation', () => findIf(part(s, 0, 1), () => sort(s)));
      rejects('reentrant-mutation', () => findIf(s, () => (s.begin().value = 0)));
      rejects('reentrant-mutation', () => findIf(s, () => copy([1], backInserter(s))));
      rejects('reentrant-mutation', () => transform([1], s.begin(), () => s.popBack()));
      sort(s, (a, b) => (other.pushBack(count(s, a)), a - b));
      s.pushBack(3);
      expect([...s]).toEqual([1, 2, 3]);
    }
  });
});

describeInModes(TRACKING_MODES, 'an algorithm’s iterators', () => {
  test('a dead range, position or output is reported with the line that killed it', () => {
    for (const s of sequencesOf(1, 2).slice(1)) {
      const [all, found] = [part(s, 0, 2), find(s, 2)];
      s.assign([3, 4]); // @assign
      const [rejects, sites] = [guarding(s), { invalidated: 'assign' }];
      rejects('iterator-invalidated', () => sort(all), sites);
      rejects('iterator-invalidated', () => rotate(s, found), sites);
      rejects('iterator-invalidated', () => copy([], found), sites);
    }
  });

  test('a disposed container is neither read nor appended to', () => {
    const v = new Vector([1]);
    v[Symbol.dispose](); // @dispose
    expectViolation('use-after-free', () => sort(v), { freed: 'dispose' });
    expectViolation('use-after-free', () => copy([1], backInserter(v)), { freed: 'dispose' });
  });

  test('an iterator killed through backInserter blames the algorithm’s line', () => {
    for (const s of [new Vector([1]), new Deque([1])]) {
      const [first, inserter] = [s.begin(), backInserter(s)];
      copy([2, 3], inserter); // @copy
      expectViolation('iterator-invalidated', () => first.value, { invalidated: 'copy' });
    }
  });

  test('a full trace puts a returned iterator down to the algorithm’s line', () => {
    checked.withOptions({ trace: 'full' }, () => {
      const v = new Vector([1]);
      const found = find(v, 1); // @find
      v.clear(); // @clear
      const sites = { created: 'find', invalidated: 'clear' };
      expectViolation('iterator-invalidated', () => found.value, sites);
    });
  });

  test('rearranging kills no iterator', () => {
    for (const s of sequencesOf(2, 1).slice(1)) {
      const first = s.begin();
      sort(s);
      expect(first.value).toBe(1);
    }
  });

  test('an algorithm that returns no iterator causes no stack capture, then or later', () => {
    for (const s of sequencesOf(3, 1, 2).slice(1)) {
      const captures = countCaptures(() => {
        sort(s);
        checked.binarySearch(s, 2);
        checked.makeHeap(s);
        count(s, 1);
        copy([1, 2], backInserter(s));
        s.clear();
      });
      expect(captures).toBe(0);
    }
  });
});
