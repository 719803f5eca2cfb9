import { expect, test } from 'vitest';
import { checked, describeInModes } from '../../../support/modes.js';
import { collectViolations, expectViolation, guarding } from '../../../support/violations.js';

const { Vector, BasicString } = checked;

/** Size 3 and capacity 4, which nobody asked for. */
function withLuckyRoom() {
  const v = new Vector([1, 2]);
  v.pushBack(3);
  return v;
}

describeInModes(['pedantic'], 'luck', () => {
  test('growth into room that was never reserved kills every iterator', () => {
    const v = withLuckyRoom();
    const first = v.begin();
    v.pushBack(4); // @grow
    expect(v.capacity).toBe(4);
    expectViolation('iterator-invalidated', () => first.value, { invalidated: 'grow' });
  });

  test('a reserve or an earlier size covers growth, also after a swap', () => {
    for (const cover of [(v) => v.reserve(4), (v) => v.popBack()]) {
      const [v, other] = [withLuckyRoom(), new Vector()];
      cover(v);
      const first = v.begin();
      v.swap(other);
      other.pushBack(4);
      expect(first.value).toBe(1);
    }
  });

  test('a string is not cut inside a surrogate pair', () => {
    const s = new BasicString('a😀');
    const [rejects, middle] = [guarding(s), s.end().prev()];
    rejects('split-surrogate', () => s.substring(2));
    rejects('split-surrogate', () => s.substring(0, 2));
    rejects('split-surrogate', () => s.replace(2, 2, 'x'));
    rejects('split-surrogate', () => s.insert(middle, 'x'));
    rejects('split-surrogate', () => s.insertAll(middle, 'x'));
    rejects('split-surrogate', () => s.erase(middle));
    rejects('split-surrogate', () => s.erase(s.begin(), middle));
    rejects('split-surrogate', () => s.eraseIf((_, index) => index === 1));
    rejects('split-surrogate', () => s.resize(2));
    rejects('split-surrogate', () => s.popBack());
    expect([s.substring(1, 3), s.eraseIf((_, index) => index > 0)]).toEqual(['😀', 2]);
    expect(new BasicString('\ude00\ud83d').substring(1)).toBe('\ud83d');
  });

  test('one cut is one violation', () => {
    expect(collectViolations(() => new BasicString('😀').replace(1, 2, 'x'))).toHaveLength(1);
  });
});

describeInModes(['debug'], 'luck', () => {
  test('what only pedantic mode rejects passes', () => {
    const v = withLuckyRoom();
    const first = v.begin();
    v.pushBack(4);
    expect([first.value, new BasicString('😀').substring(1)]).toEqual([1, '\ude00']);
  });
});
