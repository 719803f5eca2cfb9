import { expect } from 'vitest';
import { describeInModes, type Library, type Mode } from './modes.js';

/** Per family: the options that compare keys by `id(key)`, and how to rule out a rehash. */
const FAMILIES = {
  Unordered: {
    keyedBy: (id) => ({ hash: (key) => id(key), equals: (a, b) => id(a) === id(b) }),
    makeRoom: (container) => container.reserve(64),
  },
  Ordered: {
    keyedBy: (id) => ({ compare: (a, b) => id(a) - id(b) }),
    makeRoom: () => {},
  },
};

const KINDS = Object.keys(FAMILIES).flatMap((family) =>
  ['Set', 'MultiSet', 'Map', 'MultiMap'].map((flavour) => ({ family, name: family + flavour })),
);

export const upTo = (count: number): number[] => [...Array(count).keys()];
export const sorted = (numbers: Iterable<number>): number[] => [...numbers].sort((a, b) => a - b);

export function positions(first, last) {
  const found = [];
  for (let it = first; !it.equals(last); it = it.next()) found.push(it);
  return found;
}

/** In a map, a key's value is the key itself unless one is given. */
function fixture(library: Library, mode: Mode, { family, name }: (typeof KINDS)[number]) {
  const [isMap, isMulti] = [name.endsWith('Map'), name.includes('Multi')];
  const { keyedBy, makeRoom } = FAMILIES[family];
  const element = (key) => (isMap ? [key, key] : key);
  const from = (keys = [], options?: object) => new library[name](keys.map(element), options);
  const roomy = (keys = [], options?: object) => {
    const container = from(keys, options);
    makeRoom(container);
    return container;
  };
  return {
    ...library,
    ...{ mode, name, isMap, isMulti, keyedBy, element, from, roomy },
    Kind: library[name],
    of: (...keys) => roomy(keys),
    /** Options for keys such as `{ id: 1 }`. */
    byId: keyedBy((key) => key.id),
    keyOf: (item) => (isMap ? item[0] : item),
    /** The iterator in what `insert` returns. */
    placed: (insertion) => (isMulti ? insertion : insertion[0]),
    /** The kinds that this one can merge from. */
    sources: () =>
      KINDS.filter((kind) => kind.family === family && kind.name.endsWith('Map') === isMap).map(
        (kind) => fixture(library, mode, kind),
      ),
  };
}

type Suite = (kind: ReturnType<typeof fixture>) => void;

/** Runs `suite` for each kind of map and set, in each mode. */
export function describeKeyed(modes: Mode[], suite: Suite, kinds = KINDS): void {
  for (const kind of kinds) {
    describeInModes(modes, kind.name, (library, mode) => suite(fixture(library, mode, kind)));
  }
}

const describeFamily =
  (family: keyof typeof FAMILIES) =>
  (modes: Mode[], suite: Suite): void =>
    describeKeyed(
      modes,
      suite,
      KINDS.filter((kind) => kind.family === family),
    );

export const describeUnordered = describeFamily('Unordered');
export const describeOrdered = describeFamily('Ordered');

export const bucketPositions = (table) =>
  upTo(table.bucketCount).map((n) => positions(table.bucketBegin(n), table.bucketEnd(n)));

/** Asserts that the bucket interface tells the truth about every key. */
export function expectTrueBuckets(table, keyAt): void {
  const buckets = bucketPositions(table);
  const isTrue = (bucket, n) =>
    bucket.length === table.bucketSize(n) && bucket.every((it) => table.bucket(keyAt(it)) === n);
  expect(buckets.findIndex((bucket, n) => !isTrue(bucket, n))).toBe(-1);
  expect(buckets.flat().length).toBe(table.size);
  expect(table.loadFactor).toBe(table.size / buckets.length);
  expect(table.loadFactor).toBeLessThanOrEqual(table.maxLoadFactor);
}
