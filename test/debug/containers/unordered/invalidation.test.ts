import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countCaptures } from '../../../support/captures.js';
import { bucketPositions, describeUnordered, positions, upTo } from '../../../support/keyed.js';
import { TRACKING_MODES } from '../../../support/modes.js';
import { forAll } from '../../../support/property.js';
import { catchViolation, expectViolation, sourceOf } from '../../../support/violations.js';

const DEAD = 'iterator-invalidated';
const KILL = { invalidated: 'kill' };

describeUnordered(TRACKING_MODES, (kind) => {
  const { from, of, roomy, byId, keyOf, isMap, isMulti, mode, withOptions } = kind;

  // One to a line, since the line that a report blames is told by its label.
  const operations = {
    insert: (c, _, key) => c.insert(key, key),
    delete: (c, _, key) => c.delete(key),
    erase: (c) => c.isEmpty || c.erase(c.begin()),
    eraseRange: (c, _, key) => c.erase(...c.equalRange(key)),
    eraseIf: (c, _, key) => c.eraseIf((item) => keyOf(item).id === key.id),
    move: (c, other, key) => other.insertNode(c.extractKey(key)),
    merge: (c, other) => c.merge(other),
    swap: (c, other) => c.swap(other),
    clear: (c) => c.clear(),
    rehash: (c, _, key) => c.rehash(key.id * 2),
    reserve: (c, _, key) => c.reserve(key.id * 2),
  };
  const labels = [...Object.keys(operations), ...Array(8).fill('insert')];
  const step = fc.tuple(fc.constantFrom(...labels), fc.nat(1), fc.nat(11));

  test('an iterator lives as the standard says, and blames the first call that killed it', () => {
    const check = (script) => {
      const containers = [3, 7].map((n) =>
        from(
          upTo(n).map((id) => ({ id })),
          byId,
        ),
      );
      // A table goes with its elements in a swap. `covered` is the size that is sure to fit.
      const tables = containers.map((c) => ({ c, covered: c.size, held: [] }));
      const dead = [];
      for (const [label, on, id] of script) {
        for (const table of tables) {
          const { c, held } = table;
          const its = [...positions(c.begin(), c.end()), ...bucketPositions(c).flat()];
          held.push({ it: id % 2 ? c.end() : c.bucketEnd(0) });
          for (const it of its) if (it.value.id % 3 === id % 3) held.push({ it, key: it.value });
          table.buckets = c.bucketCount;
        }
        const [self, other] = [tables[on], tables[1 - on]];
        operations[label](self.c, other.c, { id });
        if (label === 'swap') [self.c, other.c] = [other.c, self.c];
        if (label === 'reserve') self.covered = Math.max(self.covered, id * 2);
        if (label === 'rehash') self.covered = Math.max(self.c.size, id * 2);
        for (const table of tables) {
          const { c, held, covered, buckets } = table;
          const killsAll = c.bucketCount !== buckets || (mode === 'pedantic' && c.size > covered);
          const present = new Set(c.values());
          const lives = ({ key }) => !killsAll && (key ? present.has(key) : label !== 'swap');
          dead.push(...held.filter((entry) => !lives(entry)).map(({ it }) => [it, label]));
          table.held = held.filter(lives);
          table.covered = Math.max(covered, c.size);
          const isRight = ({ it, key }) => (key ? it.value === key : it.equals(it));
          expect(table.held.every(isRight)).toBe(true);
        }
      }
      expect(dead.filter(([it]) => kind.isDereferenceable(it))).toEqual([]);
      // Reports are slow to make, so a sample of them is read.
      for (const [it, label] of dead.filter((_, n) => n % 12 === 0)) {
        const { code, sites } = catchViolation(() => it.equals(it));
        expect([code, sourceOf(sites.invalidated).trim().split(':')[0]]).toEqual([DEAD, label]);
      }
    };
    forAll(fc.array(step, { maxLength: 25, size: 'max' }), check, 25);
  });

  test('a rehash kills every iterator, whichever call caused it', () => {
    const causes = {
      insert: (c) => c.insert(8, 8),
      insertNode: (c) => c.insertNode(of(8).extractKey(8)),
      merge: (c) => c.merge(of(8)),
      rehash: (c) => c.rehash(9),
      reserve: (c) => c.reserve(9),
      maxLoadFactor: (c) => (c.maxLoadFactor = 0.5),
      add: !isMap && ((c) => c.add(8)),
      set: isMap && !isMulti && ((c) => c.set(8, 8)),
      computed: isMap && !isMulti && ((c) => c.getOrInsertComputed(8, (key) => c.has(key))),
    };
    for (const [label, cause] of Object.entries(causes).filter(([, cause]) => cause)) {
      const c = from(upTo(8));
      const held = [c.begin(), c.end(), c.bucketBegin(c.bucket(1)), c.bucketEnd(0)];
      cause(c);
      for (const it of held) {
        const { code, sites, message } = catchViolation(() => it.equals(it));
        expect([code, sourceOf(sites.invalidated).trim().split(':')[0]]).toEqual([DEAD, label]);
        expect(message).toContain('from 8 to 16 buckets');
      }
    }
  });

  test('calls that leave the bucket count alone kill nothing', () => {
    const c = from(upTo(8));
    const it = c.find(1);
    c.rehash(8);
    c.reserve(8);
    c.maxLoadFactor = 2;
    if (!isMulti) c.insert(1, 1);
    expect(it.value).toBe(1);
  });

  test('a loop reports an insert that rehashes, and not one that was reserved', () => {
    const grow = (c) => {
      for (const key of c.keys()) if (key < 8) c.insert(key + 8, 0); // @both
      return c.size;
    };
    expectViolation(DEAD, () => grow(from(upTo(8))), { used: 'both', invalidated: 'both' });
    expect(grow(roomy(upTo(8)))).toBe(16);
  });

  test('merge gets the blame, even if the hash looks into the source', () => {
    const source = of(1);
    const it = source.begin();
    from([], { hash: (key) => source.count(key) * 0 }).merge(source); // @kill
    expect(expectViolation(DEAD, () => it.value, KILL).message).toContain('merged into');
  });

  test('growth captures no stack while no iterator is out', () => {
    expect(countCaptures(() => from(upTo(100)).rehash(999))).toBe(0);
  });

  test('only pedantic mode rejects growth that no reserve or earlier size covered', () => {
    const c = from([1, 2]);
    const it = c.find(1);
    c.delete(2);
    c.insert(3, 3);
    expect(it.value).toBe(1);
    c.insert(4, 4); // @kill
    if (mode !== 'pedantic') expect(it.value).toBe(1);
    else expect(expectViolation(DEAD, () => it.value, KILL).message).toContain('reserve() room');
  });

  if (mode !== 'pedantic') return;

  test('the seed decides the order, and reports print it', () => {
    const build = (seed) => withOptions({ seed }, () => from(upTo(30)));
    const order = (seed) => [...build(seed).keys()];
    expect(order(1)).toEqual(order(1));
    expect(order(1)).not.toEqual(order(2));
    expect(order(1)).not.toEqual(upTo(30));
    expect(catchViolation(() => build(77).end().value).message).toContain('seed 77');
  });
});
