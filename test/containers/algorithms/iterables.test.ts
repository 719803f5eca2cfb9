import { expect, test } from 'vitest';
import { ALL_MODES, describeInModes } from '../../support/modes.js';

describeInModes(ALL_MODES, 'an algorithm that needs one pass', (library) => {
  const { backInserter, copy, count, countIf, equal, find, findIf, maxElement } = library;

  test('takes a Set, a Map, a string and a generator', () => {
    const out = [];
    copy(new Set([3, 1]), backInserter(out));
    library.setUnion(new Set([1, 3]), [2, 3].values(), backInserter(out));
    expect(out).toEqual([3, 1, 1, 2, 3]);
    expect(countIf(new Map([[1, 'a']]), ([, value]) => value === 'a')).toBe(1);
    expect([count('banana', 'a'), maxElement(new Set([4, 9, 2])).value]).toEqual([3, 9]);
    expect([equal(new Set([1, 2]), [1, 2]), library.isSorted(new Set([2, 1]))]).toEqual([
      true,
      false,
    ]);
  });

  test('reads no further than a search must, and closes the generator', () => {
    let isClosed = false;
    function* endless() {
      try {
        for (let n = 0; ; n++) yield n * n;
      } finally {
        isClosed = true;
      }
    }
    const found = findIf(endless(), (square) => square > 50);
    expect([found.index, found.value, isClosed]).toEqual([8, 64, true]);
    expect(library.isDereferenceable(find(new Set([1]), 2))).toBe(false);
  });
});
