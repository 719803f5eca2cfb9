import { expect, test } from 'vitest';
import { describeOrdered, positions, sorted, upTo } from '../../support/keyed.js';
import { ALL_MODES } from '../../support/modes.js';

const all = (c) => positions(c.begin(), c.end());

/** Asserts that each iterator is at a position of its own in one of the containers, and erases it there. */
function expectOwned(iterators, containers) {
  const owners = new Map(containers.flatMap((c) => [...c.keys()].map((key) => [key, c])));
  expect(containers.reduce((sum, c) => sum + c.size, 0)).toBe(iterators.length);
  for (const it of iterators) {
    const owner = owners.get(it.key);
    expect(it.next().prev().equals(it)).toBe(true);
    owner.erase(it);
  }
  expect(containers.map((c) => c.size)).toEqual(containers.map(() => 0));
}

const boxed = (ids) => ids.map((id) => ({ id }));

describeOrdered(ALL_MODES, ({ from, of, byId, isMulti, sources, range, keyOf }) => {
  for (const source of sources()) {
    test(`iterators follow a merge from a ${source.name}, wherever the comparator throws`, () => {
      for (let failing = 0, isDone = false; !isDone; failing++) {
        let left = Infinity;
        const compare = (a, b) => {
          if (left-- === 0) throw new Error('broken');
          return a.id - b.id;
        };
        const a = from(boxed([1, 3]), { compare });
        const b = source.from(boxed([0, 3, 4, 4]), { compare });
        const held = [...all(a), ...all(b)];
        left = failing;
        try {
          a.merge(b);
          isDone = true;
        } catch (error) {
          expect(error.message).toBe('broken');
        }
        expect(left >= 0).toBe(isDone);
        left = Infinity;
        for (const ids of [a, b].map((c) => [...c.keys()].map((key) => key.id))) {
          expect(ids).toEqual(sorted(ids));
        }
        expectOwned(held, [a, b]);
      }
    });

    test(`iterators follow many pages from a ${source.name} in another order, then a swap`, () => {
      const a = from(boxed(upTo(70).map((n) => n * 2)), byId);
      const b = source.from(boxed(upTo(100)), { compare: (x, y) => y.id - x.id });
      const [c, held] = [from(), [...all(a), ...all(b)]];
      a.merge(b);
      c.swap(a);
      expect([a.size, b.size, c.size]).toEqual(isMulti ? [0, 0, 170] : [0, 50, 120]);
      expectOwned(held, [a, b, c]);
    });

    test(`an iterator that came from a ${source.name} walks to the end of its new container`, () => {
      const [a, b] = [of(1, 3), source.of(2)];
      const [two, end] = [b.begin(), b.end()];
      a.merge(b);
      expect([two.prev().value, ...[...range(two, a.end())].map(keyOf)]).toEqual([1, 2, 3]);
      expect([two.next().next().equals(a.end()), end.equals(b.begin())]).toEqual([true, true]);
    });

    if (!isMulti) continue;

    test(`equal keys from a ${source.name} go after the target's own`, () => {
      const keys = boxed([1, 1, 1]);
      const a = from(keys.slice(0, 2), byId);
      a.merge(source.from(keys.slice(2), byId));
      expect([...a.keys()].map((key) => keys.indexOf(key))).toEqual([0, 1, 2]);
    });
  }
});
