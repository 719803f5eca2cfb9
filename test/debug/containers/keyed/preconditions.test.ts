import { expect, test } from 'vitest';
import { describeKeyed } from '../../../support/keyed.js';
import { CHECKED_MODES, unchecked } from '../../../support/modes.js';
import { expectViolation, guarding } from '../../../support/violations.js';

describeKeyed(CHECKED_MODES, (kind) => {
  const { Kind, name, isMap, of, from, keyedBy } = kind;

  test('end() has no element and nothing after it', () => {
    const c = of(1);
    const expectRefusal = guarding(c);
    expectRefusal('iterator-out-of-range', () => c.find(2).value);
    expectRefusal('iterator-out-of-range', () => c.end().next());
    expectRefusal('iterator-out-of-range', () => c.erase(c.end()));
    expectRefusal('iterator-out-of-range', () => c.extract(c.end()));
    expect(c.begin().next().equals(c.end())).toBe(true);
  });

  test('positions must belong to the container, and a range must run forwards', () => {
    const [a, b] = [of(1, 2), of(1, 2)];
    const expectRefusal = guarding(a, b);
    expectRefusal('iterator-foreign', () => a.erase(b.begin()));
    expectRefusal('iterator-foreign', () => a.extract(b.begin()));
    expectRefusal('iterator-foreign', () => a.end().equals(b.end()));
    expectRefusal('range-invalid', () => a.erase(a.begin().next(), a.begin()));
    expect(a.erase(a.begin(), a.end()).equals(a.end())).toBe(true);
  });

  test('an argument of the wrong kind is refused', () => {
    const c = of(1);
    const stranger = new kind[name.replace(/Map|Set/, isMap ? 'Set' : 'Map')]();
    stranger.insert(1, 1);
    const expectRefusal = guarding(c, stranger);
    expectRefusal('argument-invalid', () => c.erase(1));
    expectRefusal('argument-invalid', () => c.eraseIf(1));
    expectRefusal('argument-invalid', () => c.forEach());
    expectRefusal('argument-invalid', () => c.swap(stranger));
    expectRefusal('argument-invalid', () => c.insertNode({ key: 1 }));
    expectRefusal('argument-invalid', () => c.insertNode(stranger.extractKey(9)));
    for (const source of [stranger, new Map(), null, new unchecked[name]()]) {
      expectRefusal('argument-invalid', () => c.merge(source));
    }
    expectRefusal('argument-invalid', () => new Kind(5));
    if (isMap) expectRefusal('argument-invalid', () => new Kind(['ab']));
    else expectRefusal('argument-invalid', () => (c.begin().value = 2));
  });

  test('a handle has no key or value once it is empty', () => {
    const c = from(
      [undefined],
      keyedBy(() => 0),
    );
    const handle = c.extractKey(undefined);
    expect([handle.key, handle.value]).toEqual([undefined, undefined]);
    c.insertNode(handle);
    for (const member of ['key', 'value']) {
      expectViolation('empty-container', () => handle[member]);
      expectViolation('empty-container', () => (handle[member] = 1));
    }
  });

  /** A container whose key callbacks run the action given to `arm`, once. */
  function withTrap(...keys) {
    let action;
    const spring = (key) => {
      const armed = action;
      action = undefined;
      armed?.();
      return key;
    };
    return [from(keys, keyedBy(spring)), (next) => (action = next)];
  }

  test('a key callback or predicate may read its container, but not change it', () => {
    const [c, arm] = withTrap(1, 2);
    const expectRefusal = guarding(c);
    const calls = [() => c.has(1), () => c.insert(3, 3), () => c.delete(1), () => c.clone()];
    for (const member of ['insert', 'delete', 'extractKey', 'clear', Symbol.dispose]) {
      const change = () => c[member](2); // @change
      for (const call of calls) {
        expectRefusal('reentrant-mutation', () => (arm(change), call()), { used: 'change' });
      }
      expectRefusal('reentrant-mutation', () => c.eraseIf(change), { used: 'change' });
    }
    arm(() => c.has(2));
    expect([c.delete(1), c.eraseIf(() => c.has(2))]).toEqual([true, 1]);
  });

  test("a merge's callbacks may not change its source", () => {
    const [target, arm] = withTrap(1);
    const source = of(2);
    const change = () => source.clear(); // @change
    const merge = () => (arm(change), target.merge(source));
    guarding(target, source)('reentrant-mutation', merge, { used: 'change' });
    target.merge(source);
    expect([target.size, source.size]).toEqual([2, 0]);
  });
});
