import { expect, test } from 'vitest';
import { countCaptures } from '../../../support/captures.js';
import { describeKeyed, sorted, upTo } from '../../../support/keyed.js';
import { TRACKING_MODES } from '../../../support/modes.js';
import { expectViolation, guarding } from '../../../support/violations.js';

const DEAD = 'iterator-invalidated';
const KILL = { invalidated: 'kill' };

describeKeyed(TRACKING_MODES, ({ of, from, roomy, keyOf, range, isDereferenceable }) => {
  test('every use of a dead iterator blames its first killer, though the key is back', () => {
    const c = of(1, 2);
    const [it, other] = [c.find(1), c.find(2)];
    c.delete(1); // @kill
    c.insert(1, 1);
    c.delete(1);
    c.insert(1, 1);
    const expectRefusal = guarding(c);
    expectRefusal(DEAD, () => it.value, KILL);
    expectRefusal(DEAD, () => it.key, KILL);
    expectRefusal(DEAD, () => (it.value = 0), KILL);
    expectRefusal(DEAD, () => it.next(), KILL);
    expectRefusal(DEAD, () => it.equals(other), KILL);
    expectRefusal(DEAD, () => other.equals(it), KILL);
    expectRefusal(DEAD, () => c.erase(it), KILL);
    expectRefusal(DEAD, () => c.erase(other, it), KILL);
    expectRefusal(DEAD, () => c.extract(it), KILL);
    expect([isDereferenceable(it), other.value]).toEqual([false, 2]);
  });

  const loops = {
    'for…of': (c) => c,
    keys: (c) => c.keys(),
    values: (c) => c.values(),
    entries: (c) => c.entries(),
    reversed: (c) => c.reversed(),
    range: (c) => range(c.begin(), c.end()),
  };

  for (const [label, source] of Object.entries(loops)) {
    test(`${label} reports a delete of the current key, the last too, and names eraseIf`, () => {
      for (const c of [of(1), of(1, 2, 3)]) {
        const remove = (item) => c.delete([item].flat()[0]); // @kill
        const run = () => {
          for (const item of source(c)) remove(item); // @loop
        };
        expect(expectViolation(DEAD, run, { ...KILL, used: 'loop' }).message).toContain('eraseIf');
      }
    });

    test(`${label} may delete other keys, or its own and then leave`, () => {
      const c = of(1, 2, 3);
      let previous;
      for (const item of source(c)) {
        if (previous) c.delete(previous);
        [previous] = [item].flat();
      }
      for (const item of source(c)) {
        c.delete([item].flat()[0]);
        break;
      }
      expect(c.size).toBe(0);
    });
  }

  test('forEach reports a delete, even if the key is added again', () => {
    const c = of(1);
    const renew = (key) => c.delete(key) && c.insert(key, key); // @kill
    expectViolation(DEAD, () => c.forEach(renew), KILL);
  });

  test('an inner loop that ends does not hide a delete from the outer one', () => {
    const c = of(1, 2);
    const run = () => {
      for (const key of c.keys()) c.delete([...c].length && key); // @both
    };
    expectViolation(DEAD, run, { used: 'both', invalidated: 'both' });
  });

  test('a loop may go on with the iterator that erase returns', () => {
    const c = from(upTo(6));
    for (let it = c.begin(); !it.equals(c.end());) it = it.value % 2 ? c.erase(it) : it.next();
    expect(sorted(c.keys())).toEqual([0, 2, 4]);
  });

  test('dispose kills every iterator, and the container reports its use', () => {
    const c = of(1);
    const [it, end] = [c.begin(), c.end()];
    c[Symbol.dispose](); // @kill
    expectViolation(DEAD, () => it.value, KILL);
    expectViolation(DEAD, () => end.equals(end), KILL);
    for (const member of ['has', 'count', 'find', 'insert', 'delete', 'keys', 'clear', 'clone']) {
      expectViolation('use-after-free', () => c[member](1), { freed: 'kill' });
    }
    expectViolation('use-after-free', () => of().merge(c), { freed: 'kill' });
    expectViolation('use-after-free', () => of().swap(c), { freed: 'kill' });
  });

  test('a stack is captured only when a handed-out iterator dies, and once per call', () => {
    const c = roomy(upTo(9));
    const held = [0, 1, 2].map((key) => c.find(key));
    const harmless = () => {
      c.forEach(() => {});
      const [first] = c;
      for (const key of [3, 4]) c.delete(key);
      return first;
    };
    expect(countCaptures(harmless)).toBe(0);
    expect(countCaptures(() => c.eraseIf((item) => keyOf(item) < 3))).toBe(1);
    expect(countCaptures(() => c.clear())).toBe(0);
    expect(held.some(isDereferenceable)).toBe(false);
  });
});
