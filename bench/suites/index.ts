import type { Benchmark } from '../harness/benchmark.js';
import { advice } from './advice.js';
import { algorithms, binarySearch } from './algorithms.js';
import { allocators } from './allocators.js';
import { bits } from './bits.js';
import { dijkstra } from './dijkstra.js';
import { footprint, growthOf } from './footprint.js';
import { hashing, numberKeys } from './hashing.js';
import { instrumented } from './instrumented.js';
import { iterators, stepping } from './iterators.js';
import { heap, ordered } from './ordered.js';
import { programs } from './programs.js';
import { queues } from './queues.js';
import { push, sequences } from './sequences.js';

export const benchmarks: Benchmark[] = [
  ...sequences,
  ...iterators,
  ...hashing,
  ...ordered,
  ...queues,
  ...algorithms,
  ...allocators,
  ...bits,
  dijkstra,
  ...programs,
  ...footprint,
  ...[push, stepping, numberKeys, heap, binarySearch].map(growthOf),
  ...instrumented,
  ...advice,
];
