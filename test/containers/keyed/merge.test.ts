import { expect, test } from 'vitest';
import { describeKeyed, sorted } from '../../support/keyed.js';
import { ALL_MODES } from '../../support/modes.js';

describeKeyed(ALL_MODES, ({ of, from, keyedBy, isMulti, sources }) => {
  for (const source of sources()) {
    test(`merge from a ${source.name} moves what the target accepts`, () => {
      const [a, b] = [of(1, 2), source.of(2, 3, 3)];
      const second = source.isMulti ? [3] : [];
      a.merge(b);
      expect(sorted(a.values())).toEqual(isMulti ? [1, 2, 2, 3, ...second] : [1, 2, 3]);
      expect(sorted(b.values())).toEqual(isMulti ? [] : [2, ...second]);
    });

    test(`merge from a ${source.name} compares keys as the target does`, () => {
      const a = from(
        [1],
        keyedBy((key) => key % 10),
      );
      const b = source.of(11, 12);
      a.merge(b);
      expect([a.count(21), a.count(22), b.has(11)]).toEqual([isMulti ? 2 : 1, 1, !isMulti]);
    });
  }

  test('merging a container into itself does nothing', () => {
    const c = of(1, 2);
    const one = c.find(1);
    c.merge(c);
    expect([sorted(c.keys()), one.value]).toEqual([[1, 2], 1]);
  });
});
