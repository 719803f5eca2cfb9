import assert from 'node:assert';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { survivors } from '../../support/gc.js';
import { describeKeyed, sorted, upTo } from '../../support/keyed.js';
import { ALL_MODES, checked, unchecked } from '../../support/modes.js';

describeKeyed(ALL_MODES, (kind) => {
  const { Kind, name, isMap, isMulti, of, from, byId, element, keyOf, placed, range } = kind;

  test('keys are compared by value when the options say how', () => {
    const first = { id: 1 };
    const c = from([first, { id: 2 }, { id: 1 }], byId);
    expect([1, 2, 3].map((id) => c.count({ id }))).toEqual([isMulti ? 2 : 1, 1, 0]);
    expect([...c.keys()]).toContain(first);
    expect([...range(...c.equalRange({ id: 2 }))]).toEqual([element({ id: 2 })]);
    expect([c.delete({ id: 1 }), c.delete({ id: 1 }), c.size]).toEqual([true, false, 1]);
    expect(c.find({ id: 1 }).equals(c.end())).toBe(true);
  });

  test('every way to loop gives the same elements in the same order', () => {
    const c = of(3, 1, 2);
    const keys = [...c.keys()];
    const calls = [];
    c.forEach(function (...args) {
      this.push(args);
    }, calls);
    expect(sorted(keys)).toEqual([1, 2, 3]);
    expect([...c]).toEqual(keys.map(element));
    expect([...c.reversed()].reverse()).toEqual([...c]);
    expect([...c.values()]).toEqual(keys);
    expect([...c.entries()]).toEqual(keys.map((key) => [key, key]));
    expect(calls).toEqual(keys.map((key) => [key, key, c]));
    expect(JSON.stringify(c)).toBe(JSON.stringify([...c]));
  });

  test('erase returns the following iterator, and eraseIf a count', () => {
    const c = from(upTo(6));
    const keys = [...c.keys()];
    expect(c.erase(c.begin()).value).toBe(keys[1]);
    expect(c.erase(c.begin(), c.begin().next().next()).value).toBe(keys[3]);
    expect(c.erase(c.end(), c.end()).equals(c.end())).toBe(true);
    expect(c.eraseIf((item) => keyOf(item) !== keys[4])).toBe(2);
    expect([...c.keys()]).toEqual([keys[4]]);
  });

  test('a handle carries an element to a new key, and is empty once used', () => {
    const [a, b] = [of(1, 2), of()];
    const handle = a.extract(a.find(1));
    expect([handle.isEmpty, handle.key, handle.value, a.has(1)]).toEqual([false, 1, 1, false]);
    expect(inspect(handle)).toBe(`NodeHandle { key: 1${isMap ? ', value: 1' : ''} }`);
    handle.key = 5;
    expect(placed(b.insertNode(handle)).equals(b.find(5))).toBe(true);
    expect([...b]).toEqual([isMap ? [5, 1] : 5]);
    expect([handle.isEmpty, inspect(handle)]).toEqual([true, 'NodeHandle <empty>']);
  });

  test('only a unique container refuses a node, which stays in its handle', () => {
    const c = of(1);
    const handle = of(1).extractKey(1);
    const result = c.insertNode(handle);
    expect([handle.isEmpty, c.size, placed(result).value]).toEqual([isMulti, isMulti ? 2 : 1, 1]);
    if (!isMulti) expect([result[1], handle.key]).toEqual([false, 1]);
  });

  test('an absent key gives an empty handle, and inserting that does nothing', () => {
    const c = of(1);
    const handle = c.extractKey(2);
    expect(placed(c.insertNode(handle)).equals(c.end())).toBe(true);
    expect([handle.isEmpty, c.size]).toEqual([true, 1]);
  });

  test('equals and deepStrictEqual ignore the order of insertion, and nothing else', () => {
    const c = of(1, 2, 2);
    expect(c.equals(of(2, 1, 2))).toBe(true);
    assert.deepStrictEqual(c, of(2, 1, 2));
    const others = [of(1, 3, 3), of(1), of(1, 2, 2, 3)];
    if (isMulti) others.push(of(1, 1, 2));
    if (isMap) others.push(new Kind([...c].map(([key]) => [key, 0])));
    for (const other of others) {
      expect([c.equals(other), other.equals(c)]).toEqual([false, false]);
      assert.notDeepStrictEqual(c, other);
    }
    expect(of().equals(new kind.Vector())).toBe(false);
  });

  test('a checked and a release container can be built from each other', () => {
    for (const library of [checked, unchecked]) {
      const copy = new library[name](of(1, 2, 2));
      expect([copy.equals(of(1, 2, 2)), of(1, 2, 2).equals(copy)]).toEqual([true, true]);
    }
  });

  test('it prints as a native collection does, cycles and long contents included', () => {
    expect(inspect(of())).toBe(`${name}(0) {}`);
    expect(inspect(of('a'))).toBe(`${name}(1) { 'a'${isMap ? " => 'a'" : ''} }`);
    expect(inspect(from(upTo(103)))).toContain('... 3 more items');
    const c = from(
      [],
      kind.keyedBy(() => 0),
    );
    c.insert(c, 1);
    expect(inspect(c)).toContain('[Circular]');
  });

  test('a clone has the same options and a life of its own', () => {
    const c = from([{ id: 1 }, { id: 1 }], byId);
    const copy = c.clone();
    expect(copy.equals(c)).toBe(true);
    expect([copy.delete({ id: 1 }), copy.size, c.has({ id: 1 })]).toEqual([true, 0, true]);
  });

  test('swap exchanges the options too, and iterators follow their elements', () => {
    const [a, b] = [from([{ id: 1 }], byId), of(7, 8)];
    const seven = b.find(7);
    a.swap(b);
    a.erase(seven);
    expect([[...a.keys()], b.has({ id: 1 })]).toEqual([[8], true]);
  });

  test('what was removed can be collected, even while its iterator is held', async () => {
    const removals = [
      (c, it) => c.erase(it),
      (c, it) => void c.extract(it),
      (c) => c.delete([...c.keys()][0]),
      (c) => c.eraseIf(() => true),
      (c) => c.clear(),
      (c) => c[Symbol.dispose](),
    ];
    const held = [];
    const run = (remove, options) => {
      // A date, because the default order takes no plain object.
      const [c, key, value] = [from([], options), Object.assign(new Date(0), { id: 1 }), {}];
      const it = placed(c.insert(key, value));
      held.push(c, it, remove(c, it));
      return [new WeakRef(key), new WeakRef(value)];
    };
    const references = removals.flatMap((remove) => [...run(remove, {}), ...run(remove, byId)]);
    expect(await survivors(references)).not.toContain(true);
    expect(held).toHaveLength(36);
  });

  if (!isMap) return;

  test('a value can be written through an iterator', () => {
    const c = of(1);
    c.begin().value = 'new';
    expect([...c]).toEqual([[1, 'new']]);
  });

  if (isMulti) return;

  test('insert keeps an old value, set replaces it, and at refuses an absent key', () => {
    const c = of(1);
    expect([c.insert(1, 'a')[1], c.get(1), c.set(1, 'b').at(1)]).toEqual([false, 1, 'b']);
    expect(c.get(2)).toBeUndefined();
    expect(() => c.at(2)).toThrow(RangeError);
  });

  test('getOrInsertComputed computes once, and its callback may fill the map', () => {
    const memo = from([0, 1]);
    const fibonacci = (n) =>
      memo.getOrInsertComputed(n, (k) => fibonacci(k - 1) + fibonacci(k - 2));
    expect([fibonacci(30), memo.size]).toEqual([832_040, 31]);
  });
});
