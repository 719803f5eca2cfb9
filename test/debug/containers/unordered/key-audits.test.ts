import { expect, test } from 'vitest';
import { describeUnordered, upTo } from '../../../support/keyed.js';
import { CHECKED_MODES, TRACKING_MODES } from '../../../support/modes.js';
import { collectViolations, expectViolation, guarding } from '../../../support/violations.js';

const MUTATED = 'key-mutated';
const keysUpTo = (count) => upTo(count).map((id) => ({ id }));

describeUnordered(TRACKING_MODES, ({ from, byId, isMulti, range }) => {
  test('a changed key is reported wherever it is met', () => {
    const keys = keysUpTo(8);
    const [c, target] = [from(keys, byId), from([], byId)];
    const it = c.find(keys[3]);
    keys[3].id = 99;
    expectViolation(MUTATED, () => c.has(keys[3]));
    expectViolation(MUTATED, () => c.has({ id: 3 }));
    expectViolation(MUTATED, () => c.delete({ id: 99 }));
    expectViolation(MUTATED, () => it.value);
    expectViolation(MUTATED, () => [...c]);
    expectViolation(MUTATED, () => [...range(c.begin(), c.end())]);
    expectViolation(MUTATED, () => c.forEach(() => {}));
    expectViolation(MUTATED, () => c.eraseIf(() => true));
    expectViolation(MUTATED, () => c.clone());
    expectViolation(MUTATED, () => c.rehash(64));
    expectViolation(MUTATED, () => c.insert({ id: 8 }, 8));
    expectViolation(MUTATED, () => target.merge(c));
    expect([c.size, c.bucketCount, target.size]).toEqual([8, 8, 0]);
    keys[3].id = 3;
    expect(it.value).toBe(keys[3]);
  });

  test('in a large table, every search for a key’s old value reports the change', () => {
    const keys = keysUpTo(1500);
    const c = from(keys, byId);
    keys[1400].id = -1;
    for (let tries = 0; tries < 3; tries++) expectViolation(MUTATED, () => c.has({ id: 1400 }));
    keys[1400].id = 1400;
    expect(c.has({ id: 1400 })).toBe(true);
  });

  test('a changed key is found in a large table by every lookup of it', () => {
    const keys = keysUpTo(200);
    const c = from(keys, byId);
    keys[7].id = -1;
    for (const key of [keys[7], keys[7], { id: 7 }]) expectViolation(MUTATED, () => c.has(key));
  });

  test('a key may change outside the table, or in what the hash does not read', () => {
    const keys = keysUpTo(3);
    const c = from(keys, byId);
    keys[0].note = 'seen';
    c.delete(keys[1]);
    keys[1].id = 10;
    const handle = c.extractKey(keys[2]);
    handle.key.id = 20;
    c.insertNode(handle);
    c.rehash(64);
    expect(keys.map((key) => c.has(key))).toEqual([true, false, true]);
  });

  test('equal keys that hash apart are reported, also when there is no hash option', () => {
    const equals = (a, b) => a.toLowerCase() === b.toLowerCase();
    for (const hash of [(key) => key.charCodeAt(0), undefined]) {
      const c = from(['a'], { hash, equals });
      const { message } = guarding(c)('hash-inconsistent', () => c.insert('A', 1));
      expect(message).toMatch(/"a"[^]*"A"/);
    }
    expect(from(['a'], { hash: (key) => key.length, equals }).has('A')).toBe(true);
  });

  test('a hash that changes from call to call is blamed, and not the key', () => {
    let calls = 0;
    const c = from([1], { hash: () => calls++ });
    expectViolation('hash-inconsistent', () => c.has(1));
  });

  if (!isMulti) return;

  test('a changed key is reported whichever of its equals it is', () => {
    for (const n of upTo(3)) {
      const keys = [{ id: 1 }, { id: 1 }, { id: 1 }];
      const c = from(keys, byId);
      keys[n].id = 2;
      expectViolation(MUTATED, () => c.count({ id: 1 }));
      expectViolation(MUTATED, () => c.delete({ id: 1 }));
      expect(c.size).toBe(3);
    }
  });
});

describeUnordered(CHECKED_MODES, ({ Kind, from, byId, mode }) => {
  test('hash and equals must be functions', () => {
    expectViolation('argument-invalid', () => new Kind([], { hash: 1 }));
    expectViolation('argument-invalid', () => new Kind([], { equals: true }));
  });

  test('a hash must be an integer, of any size or sign', () => {
    const c = from([-1, 2 ** 53], { hash: (key) => key });
    for (const key of [0.5, NaN, Infinity, '1', 1n, undefined]) {
      guarding(c)('hash-inconsistent', () => c.insert(key, key));
    }
  });

  test('only assertions mode lets a changed key pass', () => {
    const key = { id: 1 };
    const c = from([key], byId);
    key.id = 2;
    const codes = collectViolations(() => [...c]).map(({ code }) => code);
    expect(codes).toEqual(mode === 'assertions' ? [] : [MUTATED]);
  });
});
