import { BitSet } from 'mnemonist';
import { Bitset } from 'safe-containers';
import { TypedFastBitSet } from 'typedfastbitset';
import { workload, type Task } from '../harness/benchmark.js';
import { scattered } from './data.js';

function settingAndTesting<B>(
  size: number,
  create: (bits: number) => B,
  set: (bits: B, index: number) => unknown,
  get: (bits: B, index: number) => unknown,
): Task {
  const indices = scattered(size).map((random) => random % (4 * size));
  return {
    run() {
      const bits = create(4 * size);
      let found = 0;
      for (let i = 0; i < size; i++) set(bits, indices[i]);
      for (let i = 0; i < size; i++) found += get(bits, i) ? 1 : 0;
      return found;
    },
  };
}

function fastBits(size: number, indices: number[] = []): TypedFastBitSet {
  const bits = new TypedFastBitSet();
  bits.resize(size);
  for (const index of indices) bits.add(index);
  return bits;
}

const singleBits = workload({
  name: 'bitset set, get',
  size: 100_000,
  ours: (size) =>
    settingAndTesting(
      size,
      (count) => new Bitset(count),
      (bits, index) => bits.set(index),
      (bits, index) => bits.get(index),
    ),
  peers: {
    typedfastbitset: (size) =>
      settingAndTesting(
        size,
        fastBits,
        (bits, index) => bits.add(index),
        (bits, index) => bits.has(index),
      ),
    mnemonist: (size) =>
      settingAndTesting(
        size,
        (count) => new BitSet(count),
        (bits, index) => bits.set(index),
        (bits, index) => bits.get(index),
      ),
  },
});

function combining<B extends { clone(): B; forEach(visit: (index: number) => void): void }>(
  size: number,
  create: (size: number, indices: number[]) => B,
  countCommon: (a: B, b: B) => number,
): Task {
  const indices = scattered(size / 2).map((random) => random % size);
  const [a, b] = [create(size, indices.slice(0, size / 4)), create(size, indices.slice(size / 4))];
  return {
    run() {
      const common = a.clone();
      let sum = countCommon(common, b);
      common.forEach((index) => void (sum ^= index));
      return sum;
    },
  };
}

const wholeSets = workload({
  name: 'bitset and, count, loop',
  size: 1_000_000,
  ours: (size) =>
    combining(
      size,
      (count, indices) => new Bitset(count, indices),
      (a, b) => a.and(b).count(),
    ),
  peers: {
    typedfastbitset: (size) => combining(size, fastBits, (a, b) => (a.intersection(b), a.size())),
  },
});

export const bits = [singleBits, wholeSets];
