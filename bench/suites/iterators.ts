import sdsl from 'js-sdsl';
import { Vector } from 'safe-containers';
import tstl from 'tstl';
import {
  inMode,
  memoryInUse,
  workload,
  type Benchmark,
  type Variant,
} from '../harness/benchmark.js';
import { sequence } from './data.js';

export const stepping = workload({
  name: 'iterator stepping',
  size: 100_000,
  claims: [{ of: 'debug', to: 'js-sdsl', atMost: 1 }],
  ours(size) {
    const vector = new Vector(sequence(size));
    return {
      run() {
        let sum = 0;
        for (let it = vector.begin(); !it.equals(vector.end()); it = it.next()) {
          sum ^= it.value;
        }
        return sum;
      },
    };
  },
  peers: {
    tstl(size) {
      const vector = new tstl.Vector(sequence(size));
      return {
        run() {
          let sum = 0;
          for (let it = vector.begin(); !it.equals(vector.end()); it = it.next()) sum ^= it.value;
          return sum;
        },
      };
    },
    'js-sdsl'(size) {
      const vector = new sdsl.Vector(sequence(size));
      return {
        run() {
          let sum = 0;
          for (let it = vector.begin(); !it.equals(vector.end()); it = it.next()) {
            sum ^= it.pointer;
          }
          return sum;
        },
      };
    },
  },
});

/** js-sdsl's iterators are mutable, so here its loop allocates nothing at all. */
const steppingToSavedEnd = workload({
  name: 'iterator stepping to a saved end()',
  size: 100_000,
  ours(size) {
    const vector = new Vector(sequence(size));
    return {
      run() {
        let sum = 0;
        for (let it = vector.begin(), end = vector.end(); !it.equals(end); it = it.next()) {
          sum ^= it.value;
        }
        return sum;
      },
    };
  },
  peers: {
    tstl(size) {
      const vector = new tstl.Vector(sequence(size));
      return {
        run() {
          let sum = 0;
          for (let it = vector.begin(), end = vector.end(); !it.equals(end); it = it.next())
            sum ^= it.value;
          return sum;
        },
      };
    },
    'js-sdsl'(size) {
      const vector = new sdsl.Vector(sequence(size));
      return {
        run() {
          let sum = 0;
          for (let it = vector.begin(), end = vector.end(); !it.equals(end); it = it.next()) {
            sum ^= it.pointer;
          }
          return sum;
        },
      };
    },
  },
});

/** Every second mutation kills a fresh iterator, which gives the old one a history to hold on to. */
function heapAfter(mutations: number): Variant {
  return {
    env: inMode('debug'),
    measure() {
      const vector = new Vector(sequence(1000));
      vector.reserve(2000);
      const old = vector.begin();
      for (let done = 0; done < mutations; done += 2) {
        vector.pushBack(done);
        old.advance(1000);
        vector.popBack();
      }
      return { value: memoryInUse(), checksum: old.value };
    },
  };
}

const flatHeap: Benchmark = {
  name: 'heap with one old iterator held',
  unit: 'bytes',
  variants: { '100,000 mutations': heapAfter(1e5), '10,000,000 mutations': heapAfter(1e7) },
  claims: [{ of: '10,000,000 mutations', to: '100,000 mutations', atMost: 1.02 }],
};

export const iterators = [stepping, steppingToSavedEnd, flatHeap];
