import sdsl from 'js-sdsl';
import { hashCombine, UnorderedMap } from 'safe-containers';
import tstl from 'tstl';
import {
  inMode,
  timed,
  workload,
  type Benchmark,
  type Task,
  type Variant,
} from '../harness/benchmark.js';
import { scattered, words } from './data.js';
import { fromSdsl, fromTstl, setGetDelete, type MapLike } from './maps.js';

function withKeys<K>(label: string, makeKeys: (size: number) => K[]): Benchmark {
  return workload({
    name: `hash set, get, delete: ${label}`,
    size: 200_000,
    claims: [
      { of: 'release', to: 'Map', atMost: 1.3 },
      { of: 'debug', to: 'release', atMost: 1.5 },
    ],
    ours: (size) => setGetDelete(makeKeys(size), () => new UnorderedMap<K, number>()),
    peers: {
      Map: (size) => setGetDelete(makeKeys(size), () => new Map<K, number>()),
      'js-sdsl': (size) =>
        setGetDelete(makeKeys(size), () => fromSdsl(new sdsl.HashMap<K, number>())),
      tstl: (size) => setGetDelete(makeKeys(size), () => fromTstl(new tstl.HashMap<K, number>())),
    },
  });
}

interface Point {
  x: number;
  y: number;
}

const points = (size: number): Point[] =>
  scattered(size).map((bits) => ({ x: bits >> 15, y: bits & 0x7fff }));
const hash = ({ x, y }: Point): number => hashCombine(x, y);
const equals = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

/** How a program gives a native map value keys. */
function keyedByText(map: MapLike<string>): MapLike<Point> {
  const text = ({ x, y }: Point): string => `${x},${y}`;
  return {
    set: (key, value) => map.set(text(key), value),
    get: (key) => map.get(text(key)),
    delete: (key) => map.delete(text(key)),
  };
}

const valueKeys = workload({
  name: 'hash set, get, delete: value keys',
  size: 100_000,
  ours: (size) =>
    setGetDelete(points(size), () => new UnorderedMap<Point, number>([], { hash, equals })),
  peers: {
    Map: (size) => setGetDelete(points(size), () => keyedByText(new Map())),
    'js-sdsl': (size) =>
      setGetDelete(points(size), () => keyedByText(fromSdsl(new sdsl.HashMap<string, number>()))),
    tstl: (size) =>
      setGetDelete(points(size), () =>
        fromTstl(new tstl.HashMap<Point, number>((key) => hash(key) >>> 0, equals)),
      ),
  },
});

/** Times `work` on maps that are filled afresh, off the clock. */
function onFilled<M>(
  size: number,
  create: (entries: [number, number][]) => M,
  work: (keys: number[], a: M, b: M) => number,
): Task {
  const keys = scattered(size);
  const entries = keys.map((key, index): [number, number] => [key, index]);
  let maps: [M, M];
  return {
    prepare: () => void (maps = [create(entries), create(entries.slice(0, size / 2))]),
    run: () => work(keys, ...maps),
  };
}

const tstlMap = (entries: [number, number][]): tstl.HashMap<number, number> =>
  new tstl.HashMap(entries.map(([first, second]) => ({ first, second })));

const findThenErase = workload({
  name: 'find then erase',
  size: 50_000,
  ours: (size) =>
    onFilled(
      size,
      (entries) => new UnorderedMap(entries),
      (keys, map) => {
        for (const key of keys) {
          const it = map.find(key);
          if (it.value & 1) map.erase(it);
        }
        return map.size;
      },
    ),
  peers: {
    Map: (size) =>
      onFilled(
        size,
        (entries) => new Map(entries),
        (keys, map) => {
          for (const key of keys) if (map.get(key)! & 1) map.delete(key);
          return map.size;
        },
      ),
    'js-sdsl': (size) =>
      onFilled(
        size,
        (entries) => new sdsl.HashMap(entries),
        (keys, map) => {
          for (const key of keys) {
            const it = map.find(key);
            if (it.pointer[1] & 1) map.eraseElementByIterator(it);
          }
          return map.size();
        },
      ),
    tstl: (size) =>
      onFilled(size, tstlMap, (keys, map) => {
        for (const key of keys) {
          const it = map.find(key);
          if (it.second & 1) map.erase(it);
        }
        return map.size();
      }),
  },
});

const merge = workload({
  name: 'merge',
  size: 50_000,
  ours: (size) =>
    onFilled(
      size,
      (entries) => new UnorderedMap(entries),
      (_, source, target) => (target.merge(source), source.size),
    ),
  peers: {
    Map: (size) =>
      onFilled(
        size,
        (entries) => new Map(entries),
        (_, source, target) => {
          for (const [key, value] of source) {
            if (target.has(key)) continue;
            target.set(key, value);
            source.delete(key);
          }
          return source.size;
        },
      ),
    tstl: (size) =>
      onFilled(size, tstlMap, (_, source, target) => (target.merge(source), source.size())),
  },
});

function eraseAmong(liveIterators: number): Variant {
  const keys = scattered(200_000);
  const erased = keys.slice(100_000);
  return {
    env: inMode('debug'),
    measure: timed(erased.length, () => {
      const map = new UnorderedMap(keys.map((key) => [key, key]));
      const held = keys.slice(0, liveIterators).map((key) => map.find(key));
      return {
        prepare: () => erased.forEach((key) => map.set(key, key)),
        run() {
          for (const key of erased) map.delete(key);
          return held[0].value + map.size;
        },
      };
    }),
  };
}

const eraseWithIterators: Benchmark = {
  name: 'hash erase among live iterators',
  unit: 'ns',
  variants: { '10 iterators': eraseAmong(10), '100,000 iterators': eraseAmong(100_000) },
  claims: [{ of: '100,000 iterators', to: '10 iterators', atMost: 1.1 }],
};

export const numberKeys = withKeys('numbers', scattered);
export const hashing = [
  numberKeys,
  withKeys('strings', words),
  valueKeys,
  findThenErase,
  merge,
  eraseWithIterators,
];
