import { expect, test } from 'vitest';
import { TestAllocator } from '../../support/faults.js';
import {
  bucketPositions,
  describeUnordered,
  expectTrueBuckets,
  positions,
  sorted,
  upTo,
} from '../../support/keyed.js';
import { ALL_MODES, TRACKING_MODES } from '../../support/modes.js';

const FAULT = new Error('fault');

/** Options whose callbacks share one countdown, and throw when it reaches zero. */
function faultyOptions(fuse, spread) {
  const burn =
    (label, callback) =>
    (...args) => {
      if (fuse.left-- !== 0) return callback(...args);
      fuse.blown.add(label);
      throw FAULT;
    };
  const allocator = new TestAllocator();
  for (const method of ['allocate', 'deallocate', 'maxSize']) {
    allocator[method] = burn(method, allocator[method].bind(allocator));
  }
  const hash = burn('hash', (key) => key.id % spread);
  return { allocator, hash, equals: burn('equals', (a, b) => a.id === b.id) };
}

describeUnordered(ALL_MODES, ({ from, sources, mode, isDereferenceable }) => {
  const everyIterator = (c) => [...positions(c.begin(), c.end()), ...bucketPositions(c).flat()];
  const watch = (c) => everyIterator(c).map((it) => [it, it.value]);

  for (const source of sources()) {
    test(`a throw at any callback of a merge from a ${source.name} loses nothing`, () => {
      const fuse = { left: -1, blown: new Set() };
      for (let calls = 0, threw = true; threw; calls++) {
        let serial = 0;
        const keys = (ids) => ids.map((id) => ({ id, serial: serial++ }));
        const a = from(keys(upTo(7)), faultyOptions(fuse, 99));
        const b = source.from(keys([1, 7, 7, 8, 9]), faultyOptions(fuse, 2));
        const serials = () => sorted([...a.values(), ...b.values()].map((key) => key.serial));
        const [before, buckets, size] = [serials(), a.bucketCount, a.size];
        const [inTarget, inSource, end] = [watch(a), watch(b), b.end()];

        fuse.left = calls;
        try {
          a.merge(b);
          threw = false;
        } catch (error) {
          expect(error).toBe(FAULT);
        }
        expect(threw).toBe(fuse.left < 0);
        fuse.left = -1;

        expect(serials()).toEqual(before);
        for (const c of [a, b]) expectTrueBuckets(c, (it) => it.value);
        expect(end.equals(b.end())).toBe(true);
        const stayed = new Set(b.values());
        expect(inSource.every(([it, key]) => !stayed.has(key) || it.value === key)).toBe(true);
        if (!TRACKING_MODES.includes(mode)) continue;
        const alive = (watched) => watched.map(([it]) => isDereferenceable(it));
        const holds = a.bucketCount === buckets && (mode !== 'pedantic' || a.size === size);
        expect(alive(inSource)).toEqual(inSource.map(([, key]) => stayed.has(key)));
        expect(alive(inTarget)).toEqual(inTarget.map(() => holds));
      }
      expect([...fuse.blown].sort()).toEqual([
        'allocate',
        'deallocate',
        'equals',
        'hash',
        'maxSize',
      ]);
    });
  }
});
