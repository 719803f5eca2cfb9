import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { survivors } from '../../support/gc.js';
import { ALL_MODES, describeInModes } from '../../support/modes.js';

describeInModes(ALL_MODES, 'Vector', ({ Vector }) => {
  test.each([Array, Int32Array])('capacity follows the growth rule in %o', (storage) => {
    const v = new Vector([1, 2, 3], { storage });
    const steps = [
      [3, () => {}],
      [6, () => v.pushBack(4)],
      [14, () => v.insertAll(v.end(), Array(10).fill(0))],
      [28, () => v.resize(15)],
      [28, () => v.reserve(5)],
      [29, () => v.reserve(29)],
      [30, () => v.assign(Array(30).fill(0))],
      [30, () => v.resize(2)],
      [2, () => v.shrinkToFit()],
      [2, () => v.clear()],
    ];
    for (const [capacity, change] of steps) {
      change();
      expect(v.capacity, String(change)).toBe(capacity);
    }
  });

  test.each([
    [Array, 1, undefined],
    [Float64Array, 1, 0],
    [BigInt64Array, 1n, 0n],
  ])('resize with no fill never brings back an old element of %o', (storage, old, blank) => {
    const v = new Vector([old], { storage });
    v.clear();
    v.resize(1);
    expect([...v]).toEqual([blank]);
  });

  test('data() is the storage itself', () => {
    const [plain, typed] = [new Vector([1]), new Vector([1, 2], { storage: Uint8Array })];
    typed.reserve(8);
    plain.data()[0] = typed.data()[0] = 7;
    expect([plain.front(), typed.clone().data()]).toEqual([7, Uint8Array.of(7, 2)]);
  });

  test('equals compares as Map does', () => {
    expect(new Vector([NaN, 0]).equals(new Vector([NaN, -0]))).toBe(true);
    expect(new Vector([{}]).equals(new Vector([{}]))).toBe(false);
  });

  test('iterators follow their elements through a swap', () => {
    const [a, b] = [new Vector([1, 2]), new Vector([3])];
    const first = a.begin();
    a.swap(b);
    expect(b.erase(first).value).toBe(2);
  });

  test('a removed element can be collected, even while old iterators are held', async () => {
    const removals = [
      [[true, false], (v) => v.popBack()],
      [[false, true], (v) => v.erase(v.begin())],
      [[false, true], (v) => v.eraseIf((_, index) => index === 0)],
      [[false, true], (v) => v.set(0, null)],
      [[true, false], (v) => v.resize(1)],
      [[false, false], (v) => v.assign([1])],
      [[false, false], (v) => v.clear()],
      [[false, false], (v) => v[Symbol.dispose]()],
    ];
    const cases = removals.map(([, remove]) => {
      const v = new Vector([{}, {}]);
      const references = [...v].map((element) => new WeakRef(element));
      const held = [v, v.begin(), v.end().prev(), v.end()];
      remove(v);
      return { references, held };
    });
    const alive = await survivors(cases.flatMap(({ references }) => references));
    expect(alive).toEqual(removals.flatMap(([expected]) => expected));
    expect(cases.map(({ held }) => held[0])).toHaveLength(removals.length);
  });

  test('it prints its elements and no bookkeeping', () => {
    expect(inspect(new Vector([1, 2, 3], { name: 'jobs' }))).toBe('Vector(3) [ 1, 2, 3 ]');
    expect(inspect(new Vector([1, 2], { storage: Int8Array }))).toBe('Vector(2) [ 1, 2 ]');
    expect(inspect(new Vector())).toBe('Vector(0) []');
    const short = inspect(new Vector([1, 2, 3, 4]), { maxArrayLength: 1 });
    expect(short).toBe('Vector(4) [ 1, ... 3 more items ]');
    expect(JSON.stringify({ v: new Vector([1, 2]) })).toBe('{"v":[1,2]}');
  });

  test('printing survives cycles and elements that throw', () => {
    const v = new Vector();
    v.pushBack({ v });
    expect(inspect(v, { depth: null })).toBe('Vector(1) [ { v: [Circular] } ]');
    v.set(0, v.begin());
    expect(inspect(v, { depth: null })).toContain('[Circular]');
    v.set(0, { [inspect.custom]: () => JSON.parse('{') });
    expect(inspect(v)).toBe('[unprintable]');
  });

  test("a subclass's override runs for the user's calls only", () => {
    class Counting extends Vector {
      pushes = 0;
      pushBack(value) {
        this.pushes++;
        super.pushBack(value);
      }
    }
    const v = new Counting([1]);
    v.pushBack(2);
    v.insert(v.end(), 3);
    expect([[...v], v.pushes, v instanceof Vector]).toEqual([[1, 2, 3], 1, true]);
  });
});
