import { expect, test } from 'vitest';
import { describeUnordered } from '../../../support/keyed.js';
import { CHECKED_MODES } from '../../../support/modes.js';
import { guarding } from '../../../support/violations.js';

describeUnordered(CHECKED_MODES, ({ from, range, element }) => {
  test('a bucket number, a count and a load factor must make sense', () => {
    const c = from([1]);
    const expectRefusal = guarding(c);
    for (const member of ['bucketSize', 'bucketBegin', 'bucketEnd']) {
      for (const n of [-1, 8, 0.5, NaN]) expectRefusal('index-out-of-range', () => c[member](n));
      for (const n of [0, 7]) c[member](n);
    }
    for (const n of [-1, 0.5, NaN, '8']) {
      expectRefusal('argument-invalid', () => c.rehash(n));
      expectRefusal('argument-invalid', () => c.reserve(n));
    }
    for (const n of [0, -1, NaN, '1'])
      expectRefusal('argument-invalid', () => (c.maxLoadFactor = n));
    expect([c.maxLoadFactor, c.bucketCount]).toEqual([1, 8]);
  });

  test("a bucket's iterators go only with that bucket's", () => {
    const c = from([1]);
    const n = c.bucket(1);
    const it = c.bucketBegin(n);
    const expectRefusal = guarding(c);
    expectRefusal('iterator-foreign', () => it.equals(c.bucketEnd(n ^ 1)));
    expectRefusal('iterator-foreign', () => it.equals(c.end()));
    expectRefusal('iterator-foreign', () => c.begin().equals(it));
    expectRefusal('iterator-foreign', () => c.erase(it));
    const read = expectRefusal('iterator-out-of-range', () => it.next().value);
    const step = expectRefusal('iterator-out-of-range', () => it.next().next());
    for (const { message } of [read, step]) expect(message).toContain(`equals bucketEnd(${n})`);
    expect([...range(it, c.bucketEnd(n))]).toEqual([element(1)]);
  });
});
