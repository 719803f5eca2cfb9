import { UnorderedMap } from 'safe-containers';
import { inMode, timed, workload, type Benchmark, type Variant } from '../harness/benchmark.js';
import { scattered, words } from './data.js';
import { setGetDelete } from './maps.js';

function withKeys<K>(label: string, makeKeys: (size: number) => K[]): Benchmark {
  return workload({
    name: `hash set, get, delete: ${label}`,
    size: 200_000,
    claims: [
      { of: 'release', to: 'Map', atMost: 1.3 },
      { of: 'debug', to: 'release', atMost: 1.5 },
    ],
    ours: (size) => setGetDelete(makeKeys(size), () => new UnorderedMap<K, number>()),
    peers: { Map: (size) => setGetDelete(makeKeys(size), () => new Map<K, number>()) },
  });
}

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

export const hashing = [
  withKeys('numbers', scattered),
  withKeys('strings', words),
  eraseWithIterators,
];
