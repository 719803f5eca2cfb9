import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { CHECKED_MODES, checked, describeInModes } from '../../support/modes.js';
import { catchViolation, expectViolation, guarding } from '../../support/violations.js';

const { Deque, List, OrderedMap, PriorityQueue, UnorderedMap, UnorderedSet, Vector } = checked;

describeInModes(CHECKED_MODES, 'a habit from native collections', (_, mode) => {
  test.each([
    [Vector, 'set(0, value)'],
    [Deque, 'set(0, value)'],
    [List, 'push(value)'],
    [UnorderedSet, 'add(value)'],
    [PriorityQueue, 'push(value)'],
  ])('a write with brackets or to length names the member to use (%#)', (Kind, member) => {
    const c = new Kind([1, 2]);
    const rejects = guarding(c);
    expect(rejects('collection-as-object', () => (c[0] = 9)).message).toContain(member);
    expect(rejects('collection-as-object', () => (c.length = 0)).message).toContain('clear()');
  });

  test('reads, other properties and a subclass’s own length pass', () => {
    class Route extends Vector {}
    const route = Object.assign(new Route([1]), { length: 12.5, label: 'home' });
    expect([route[0], new Vector([1]).length, route.length]).toEqual([undefined, undefined, 12.5]);
  });

  test.each([
    [OrderedMap, 'comparator', 'compare'],
    [PriorityQueue, 'cmp', 'compare'],
    [OrderedMap, 'comapre', 'compare'],
    [UnorderedMap, 'hasher', 'hash'],
    [UnorderedMap, 'equal', 'equals'],
    [Vector, 'Allocator', 'allocator'],
  ])('a near miss of an option is reported (%#)', (Kind, given, meant) => {
    const { message } = expectViolation('argument-invalid', () => new Kind([], { [given]() {} }));
    expect(message).toContain(`call it ${meant}`);
  });

  test('an options object may serve the program too', () => {
    const options = { game: 1, has: 2, compare: (a, b) => a - b, comparator: 'unused' };
    expect(new OrderedMap([[1, 1]], options).size + new UnorderedSet([1], options).size).toBe(2);
  });

  test('insert takes a key and a value, not a pair', () => {
    const map = new UnorderedMap();
    guarding(map)('argument-invalid', () => map.insert(['a', 1]));
    expect(map.insert(['a', 1], undefined)[1]).toBe(true);
  });

  test('hashString takes text, and hashCombine numbers', () => {
    expectViolation('argument-invalid', () => checked.hashString(5));
    expectViolation('argument-invalid', () => checked.hashCombine(1, 'a'));
    expect(checked.hashCombine(checked.hashString('a'), 1.5)).toSatisfy(Number.isInteger);
  });

  test('a message shows no internals', () => {
    const map = new OrderedMap([[1, 1]]);
    const internals = [map.keys(), map.between(0, 2), map.clone().extractKey(1), map.begin()];
    for (const value of internals) {
      const { message } = catchViolation(() => new Vector([1]).reserve(value));
      expect(message.split('\n')[0]).not.toMatch(/Safe|Checked|store|ledger/);
    }
    expect(inspect(map)).toBe('OrderedMap(1) { 1 => 1 }');
  });

  test('a NaN that no infinity explains is still no tie', () => {
    const compare = (a, b) => a.cost - b.cost;
    const queue = new PriorityQueue([{ cost: 1 }, { cost: Infinity }], { compare });
    expectViolation('comparator-invalid', () => queue.push({ price: 2 }));
  });

  if (mode === 'assertions') return;

  test('object keys that hash alike need equals', () => {
    const hash = (key) => key.x;
    const cells = new UnorderedSet([{ x: 1 }, { x: 2 }], { hash });
    guarding(cells)('argument-invalid', () => cells.add({ x: 1 }));
    expect(new UnorderedSet([{ x: 1 }, { x: 1 }], { hash, equals: Object.is }).size).toBe(2);
    expect(new UnorderedSet(['ab', 'ba'], { hash: (key) => key.length }).size).toBe(2);
  });

  test.each([Array, Float64Array])('data() is seen to overlap its vector (%#)', (storage) => {
    const v = new Vector([1, 2, 3, 4], { storage });
    const rejects = guarding(v);
    const first = checked.find(v.data(), 1);
    const front = checked.range(first, first.advance(3));
    rejects('range-overlap', () => checked.copy(front, v.begin().next()));
    rejects('range-overlap', () => v.insertAll(v.begin(), v.data()));
    v.insertAll(v.begin(), v.clone().data());
    expect(v.size).toBe(8);
  });
});
