import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { checked, CHECKED_MODES, describeInModes, unchecked } from '../../../support/modes.js';
import { describeSequences } from '../../../support/sequences.js';
import { expectViolation, guarding } from '../../../support/violations.js';

const { Vector, BasicString, range } = checked;

describeSequences(CHECKED_MODES, ({ of, items, element, name }) => {
  const x = element(9);

  test('an index must be an integer below the size', () => {
    const s = of(1, 2);
    s.reserve(8);
    const rejects = guarding(s);
    for (const index of [-1, 2, 0.5, NaN, Infinity, '0', undefined, 0n]) {
      rejects('index-out-of-range', () => s.get(index));
      rejects('index-out-of-range', () => s.set(index, x));
    }
    expect([s.get(-0), s.get(1)]).toEqual(items(1, 2));
  });

  test('front, back and popBack need an element', () => {
    const s = of(1);
    expect([s.front(), s.back(), s.popBack()]).toEqual(items(1, 1, 1));
    const rejects = guarding(s);
    rejects('empty-container', () => s.front());
    rejects('empty-container', () => s.back());
    rejects('empty-container', () => s.popBack());
  });

  test('an iterator stays in [begin, end], and end() has no element', () => {
    const s = of(1, 2);
    const rejects = guarding(s);
    rejects('iterator-out-of-range', () => s.end().value);
    rejects('iterator-out-of-range', () => (s.end().value = x));
    rejects('iterator-out-of-range', () => s.end().next());
    rejects('iterator-out-of-range', () => s.erase(s.end()));
    rejects('iterator-out-of-range', () => s.begin().prev());
    rejects('iterator-out-of-range', () => s.begin().advance(3));
    rejects('iterator-out-of-range', () => s.end().advance(-3));
    expect(s.begin().advance(2).advance(-2).index).toBe(0);
    expect(s.erase(s.end(), s.end()).index).toBe(2);
  });

  test('an iterator of another container is foreign, even of a clone or a release one', () => {
    const s = of(1, 2);
    const rejects = guarding(s);
    for (const other of [s.clone(), new unchecked[name](s)]) {
      rejects('iterator-foreign', () => s.insert(other.begin(), x));
      rejects('iterator-foreign', () => s.insertAll(other.begin(), []));
      rejects('iterator-foreign', () => s.erase(other.begin()));
      rejects('iterator-foreign', () => s.erase(s.begin(), other.end()));
      rejects('iterator-foreign', () => s.begin().equals(other.begin()));
      rejects('iterator-foreign', () => s.begin().distanceTo(other.end()));
      rejects('iterator-foreign', () => range(s.begin(), other.end()));
      rejects('iterator-foreign', () => range(other.begin(), s.end()));
    }
  });

  test('a range runs forward, and is not inserted into itself', () => {
    const s = of(1, 2);
    const rejects = guarding(s);
    rejects('range-invalid', () => s.erase(s.end(), s.begin()));
    rejects('range-invalid', () => range(s.end(), s.begin()));
    rejects('range-overlap', () => s.insertAll(s.end(), s));
    rejects('range-overlap', () => s.insertAll(s.end(), range(s.begin(), s.end())));
    s.insertAll(s.end(), range(s.begin(), s.begin()));
    s.insertAll(s.end(), [...s]);
    expect([...s]).toEqual(items(1, 2, 1, 2));
  });

  test('a predicate may read its container but not change it', () => {
    const [s, other] = [of(1, 2), of()];
    const rejects = guarding(s);
    rejects('reentrant-mutation', () => s.eraseIf(() => s.pushBack(x)));
    rejects('reentrant-mutation', () => s.eraseIf(() => s.set(0, x)));
    rejects('reentrant-mutation', () => s.eraseIf(() => (s.begin().value = x)));
    rejects('reentrant-mutation', () => s.eraseIf(() => other.swap(s)));
    rejects('reentrant-mutation', () => s.eraseIf(() => s[Symbol.dispose]()));
    expect(s.eraseIf((value) => (other.pushBack(value), value === s.back()))).toBe(1);
  });

  test('counts, positions, callbacks and iterables must be what they claim', () => {
    const s = of(1, 2);
    const rejects = guarding(s);
    for (const bad of [-1, 0.5, NaN, '1', null, undefined]) {
      rejects('argument-invalid', () => s.reserve(bad));
      rejects('argument-invalid', () => s.resize(bad));
    }
    for (const bad of [0, 1, null, {}]) {
      rejects('argument-invalid', () => s.insert(bad, x));
      rejects('argument-invalid', () => s.erase(bad));
      rejects('argument-invalid', () => s.erase(s.begin(), bad));
      rejects('argument-invalid', () => s.begin().equals(bad));
      rejects('argument-invalid', () => range(bad, bad));
      rejects('argument-invalid', () => s.insertAll(s.end(), bad));
      rejects('argument-invalid', () => s.assign(bad));
      rejects('argument-invalid', () => s.forEach(bad));
      rejects('argument-invalid', () => s.eraseIf(bad));
      rejects('argument-invalid', () => s.swap(bad));
    }
    rejects('argument-invalid', () => s.begin().advance(0.5));
    rejects('argument-invalid', () => s.swap(new unchecked[name]()));
    s.reserve(0);
    expect(s.erase(s.begin(), undefined).value).toBe(element(2));
  });

  test('a disposed container can only be printed or disposed of again', () => {
    const s = of(1);
    s[Symbol.dispose](); // @dispose
    s[Symbol.dispose]();
    const sites = { freed: 'dispose' };
    const members = `size isEmpty maxSize capacity begin end reversed forEach get set at front back
      pushBack popBack insert insertAll erase eraseIf assign resize clear swap reserve shrinkToFit
      data clone equals toJSON`;
    for (const member of members.split(/\s+/)) {
      expectViolation('use-after-free', () => s[member](), sites);
    }
    expectViolation('use-after-free', () => [...s], sites);
    expectViolation('use-after-free', () => of().assign(s), sites);
    expectViolation('use-after-free', () => of().swap(s), sites);
    expectViolation('use-after-free', () => of().equals(s), sites);
    expect(inspect(s)).toBe(`${name} <disposed>`);
  });
});

describeInModes(CHECKED_MODES, 'arguments', () => {
  test('a constructor checks its items and options', () => {
    expectViolation('argument-invalid', () => new Vector(5));
    expectViolation('argument-invalid', () => new Vector([], 'jobs'));
    expectViolation('argument-invalid', () => new Vector([], { name: 1 }));
    expectViolation('argument-invalid', () => new Vector([], { storage: Map }));
    expectViolation('argument-invalid', () => new BasicString('', { allocator: {} }));
    expect(new Vector(null, { name: undefined, storage: undefined }).size).toBe(0);
  });

  test.each([
    ['Float64Array', () => new Vector([1], { storage: Float64Array }), ['1', 1n, null]],
    ['BigInt64Array', () => new Vector([1n], { storage: BigInt64Array }), [1, '1']],
    ['a string', () => new BasicString('a'), ['', 'ab', 97]],
  ])('an element must be one that %s can hold', (_, make, values) => {
    const s = make();
    const rejects = guarding(s);
    for (const bad of values) {
      rejects('argument-invalid', () => s.pushBack(bad));
      rejects('argument-invalid', () => s.set(0, bad));
      rejects('argument-invalid', () => (s.begin().value = bad));
      rejects('argument-invalid', () => s.insert(s.begin(), bad));
      rejects('argument-invalid', () => s.resize(2, bad));
      rejects('argument-invalid', () => s.assign([s.front(), bad]));
      rejects('argument-invalid', () => s.insertAll(s.end(), new Set([s.front(), bad])));
    }
  });

  test("a string's span starts within it and runs forward", () => {
    const s = new BasicString('abc');
    const rejects = guarding(s);
    rejects('index-out-of-range', () => s.substring(4));
    rejects('index-out-of-range', () => s.substring(0, -1));
    rejects('index-out-of-range', () => s.replace(-1, 1, 'x'));
    rejects('index-out-of-range', () => s.replace(0, NaN, 'x'));
    rejects('range-invalid', () => s.substring(2, 1));
    rejects('range-invalid', () => s.replace(s.end(), s.begin(), 'x'));
    rejects('argument-invalid', () => s.append(1));
    rejects('argument-invalid', () => s.indexOf(/a/));
    rejects('argument-invalid', () => s.indexOf('a', s.begin()));
    rejects('argument-invalid', () => s.swap(new Vector()));
    expect([s.substring(3), s.substring(1, 99)]).toEqual(['', 'bc']);
  });
});
