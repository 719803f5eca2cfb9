import fc from 'fast-check';
import { expect, test } from 'vitest';
import { survivors } from '../../support/gc.js';
import { describeOrdered, positions, upTo } from '../../support/keyed.js';
import { ALL_MODES } from '../../support/modes.js';
import { forAll } from '../../support/property.js';

/** More than two levels of pages can hold, which is 32 × 32. */
const DEEP = 1100;

const ORDERS = {
  ascending: (count) => upTo(count),
  descending: (count) => upTo(count).reverse(),
  random: (count) => {
    const all = { minLength: count, maxLength: count };
    return fc.sample(fc.shuffledSubarray(upTo(count), all), { seed: 1, numRuns: 1 })[0];
  },
};

describeOrdered(ALL_MODES, ({ from, byId, isMap, isMulti, placed, mode }) => {
  /** A container beside a sorted array of its keys, their values and their iterators. */
  function modelled() {
    const [c, model] = [from(), []];
    let serial = 0;
    const firstWhere = (holds) => {
      const index = model.findIndex(holds);
      return index < 0 ? model.length : index;
    };
    const bounds = (key) => [firstWhere((m) => m.key >= key), firstWhere((m) => m.key > key)];
    const at = (index) => model[index]?.it ?? c.end();
    const expectAt = (it, index) => it.equals(at(index)) || expect.fail(`not at ${index}`);
    return {
      insert(key) {
        const [lower, upper] = bounds(key);
        const value = isMap ? serial++ : key;
        const it = placed(c.insert(key, value));
        if (isMulti || lower === upper) model.splice(upper, 0, { key, value, it });
        else expectAt(it, lower);
      },
      delete(key) {
        const [lower, upper] = bounds(key);
        if (c.delete(key) !== lower < upper) expect.fail(`wrong answer for ${key}`);
        model.splice(lower, upper - lower);
      },
      erase(key, count) {
        const [first] = bounds(key);
        const following = c.erase(at(first), at(first + count));
        model.splice(first, count);
        expectAt(following, first);
      },
      search(key) {
        const [lower, upper] = bounds(key);
        expectAt(c.lowerBound(key), lower);
        expectAt(c.upperBound(key), upper);
        expectAt(c.find(key), lower < upper ? lower : model.length);
        c.equalRange(key).forEach((it, n) => expectAt(it, n ? upper : lower));
        if (c.count(key) !== upper - lower) expect.fail(`wrong count of ${key}`);
      },
      verify() {
        const elements = model.map(({ key, value }) => (isMap ? [key, value] : key));
        expect([c.size, [...c].join()]).toEqual([model.length, elements.join()]);
        expect([...c.reversed()].reverse().join()).toBe(elements.join());
        model.forEach(({ it }, index) => {
          expectAt(it.next(), index + 1);
          expectAt(at(index + 1).prev(), index);
        });
      },
    };
  }

  for (const [growth, growing] of Object.entries(ORDERS)) {
    test(`a deep tree that grows in ${growth} order and shrinks in any is a sorted array`, () => {
      const tree = modelled();
      for (const shrinking of Object.values(ORDERS)) {
        for (const [step, order] of [
          ['insert', growing],
          ['delete', shrinking],
        ]) {
          order(DEEP).forEach((key, n) => {
            tree[step](key);
            if (n % 16 === 0) tree.search(key);
            if (n % 500 === 0) tree.verify();
          });
          tree.verify();
        }
      }
    });
  }

  test('any mix of operations agrees with a sorted array, equal keys in insertion order', () => {
    const steps = fc.array(
      fc.tuple(fc.constantFrom('insert', 'delete', 'erase'), fc.nat(DEEP), fc.nat(300)),
      { maxLength: 25, size: 'max' },
    );
    const start = ORDERS.random(DEEP);
    const check = ([size, steps]) => {
      const tree = modelled();
      for (const key of start.slice(0, size)) tree.insert(key);
      for (const [step, key, count] of steps) {
        if (step === 'insert') for (const n of upTo(count)) tree.insert(key + (n % 3));
        else tree[step](key, count);
        for (const near of [key - 0.5, key, key + 1]) tree.search(near);
      }
      tree.verify();
    };
    forAll(fc.tuple(fc.constantFrom(0, 33, DEEP), steps), check, 8);
  });

  if (mode === 'pedantic') return;

  test('an operation takes O(log n) comparisons, amortised where they are checked', () => {
    const size = 2048;
    const limit = Math.log2(size) + (mode === 'debug' ? 22 : 5);
    for (const order of Object.values(ORDERS)) {
      let calls = 0;
      const c = from([], { compare: (a, b) => (calls++, a - b) });
      const keys = order(size);
      const searches = { insert: 1, has: 1, upperBound: 1, count: 2, delete: 2 };
      for (const [member, count] of Object.entries(searches)) {
        calls = 0;
        for (const key of keys) c[member](key, key);
        expect(calls / size, member).toBeLessThan(count * limit);
      }
    }
  });

  test('any key of a deep tree can be extracted, changed in place and put back', () => {
    const keys = upTo(DEEP).map((id) => ({ id }));
    const c = from(keys, byId);
    const lost = ORDERS.random(DEEP).filter((id) => {
      const handle = id % 2 ? c.extractKey({ id }) : c.extract(c.find({ id }));
      handle.key.id = -1 - id;
      return placed(c.insertNode(handle)).key !== keys[id];
    });
    expect(lost).toEqual([]);
    expect([...c.keys()]).toEqual(keys.reverse());
    expect(keys.every((key) => c.has(key))).toBe(true);
  });

  test('no erased key lingers in a branch, even while its iterator is held', async () => {
    const c = from(
      upTo(DEEP).map((id) => ({ id })),
      byId,
    );
    const held = positions(c.begin(), c.end());
    const references = held.map((it) => new WeakRef(it.key));
    for (const id of ORDERS.random(DEEP)) if (id % 3) c.erase(held[id]);
    expect(await survivors(references)).toEqual(held.map((_, id) => id % 3 === 0));
    expect(c.size).toBe(Math.ceil(held.length / 3));
  });
});
