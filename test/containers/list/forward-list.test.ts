import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALL_MODES, CHECKED_MODES, describeInModes, TRACKING_MODES } from '../../support/modes.js';
import { expectViolation, guarding } from '../../support/violations.js';

const after = (list, steps: number) =>
  Array.from({ length: steps }).reduce((it: { next() }) => it.next(), list.beforeBegin());

describeInModes(ALL_MODES, 'a ForwardList', ({ ForwardList, List, sort }) => {
  test('changes after a position as an array’s splice does at that index', () => {
    const property = fc.property(
      fc.array(fc.tuple(fc.nat(4), fc.nat(), fc.nat(3), fc.nat(5))),
      (steps) => {
        const [list, model] = [new ForwardList<number>(), [] as number[]];
        for (const [kind, n, count, value] of steps) {
          const at = n % (model.length + 1);
          const [position, items] = [after(list, at), Array(count).fill(value)];
          const other = new ForwardList([7, ...items, 8]);
          if (kind === 0)
            expect(list.insertAfter(position, value).value).toBe(
              (model.splice(at, 0, value), value),
            );
          if (kind === 1)
            expect(list.insertAllAfter(position, items).equals(after(list, at + count))).toBe(true);
          if (kind === 2) list.spliceAfter(position, other, other.begin(), after(other, count + 2));
          if (kind === 1 || kind === 2) model.splice(at, 0, ...items);
          if (kind === 3)
            list.eraseAfter(position, after(list, at + model.splice(at, count).length + 1));
          if (kind === 4)
            expect(list.remove(value)).toBe(
              model.length -
                (model.splice(0, Infinity, ...model.filter((x) => x !== value)), model.length),
            );
          expect([[...list], list.size, other.size]).toEqual([
            model,
            model.length,
            kind === 2 ? 2 : count + 2,
          ]);
        }
      },
    );
    fc.assert(property, { seed: 1 });
  });

  test('serves the algorithms, and remove() finds NaN in either list', () => {
    const list = new ForwardList([3, NaN, 1]);
    expect([list.remove(NaN), new List([NaN, 1, NaN]).remove(NaN)]).toEqual([1, 2]);
    sort(list);
    expect(list.clone().join()).toBe('1,3');
  });
});

describeInModes(CHECKED_MODES, 'a checked ForwardList', ({ ForwardList }) => {
  test('reports a position that has nothing after it, and a read before the start', () => {
    const [list, other] = [new ForwardList([1, 2]), new ForwardList([3])];
    const expectUnchanged = guarding(list, other);
    const [before, first, last] = [0, 1, 2].map((steps) => after(list, steps));
    expectUnchanged('iterator-out-of-range', () => list.beforeBegin().value);
    expectUnchanged('iterator-out-of-range', () => list.insertAfter(list.end(), 0));
    expectUnchanged('iterator-out-of-range', () => list.eraseAfter(last));
    expectUnchanged('iterator-out-of-range', () => other.spliceAfter(other.begin(), list, last));
    expectUnchanged('iterator-foreign', () => list.insertAfter(other.beforeBegin(), 0));
    expectUnchanged('range-invalid', () => list.eraseAfter(first, first));
    expectUnchanged('range-overlap', () => list.spliceAfter(last, list, before, list.end()));
    expectUnchanged('range-overlap', () => list.spliceAfter(first, list));
    list.spliceAfter(first, list, first);
    list.spliceAfter(before, list, first);
    expect([...list]).toEqual([2, 1]);
  });
});

describeInModes(TRACKING_MODES, 'a ForwardList’s iterator', ({ ForwardList }) => {
  test('dies with its element, and beforeBegin() with a swap', () => {
    const list = new ForwardList([1, 2]);
    const [before, first] = [list.beforeBegin(), list.begin()];
    list.eraseAfter(before); // @erase
    expectViolation('iterator-invalidated', () => first.value, { invalidated: 'erase' });
    list.clear();
    expect(before.next().equals(list.end())).toBe(true);
    list.swap(new ForwardList()); // @swap
    expectViolation('iterator-invalidated', () => before.next(), { invalidated: 'swap' });
  });
});
