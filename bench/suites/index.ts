import type { Benchmark } from '../harness/benchmark.js';
import { algorithms } from './algorithms.js';
import { allocators } from './allocators.js';
import { hashing } from './hashing.js';
import { instrumented } from './instrumented.js';
import { iterators } from './iterators.js';
import { ordered } from './ordered.js';
import { queues } from './queues.js';

export const benchmarks: Benchmark[] = [
  ...iterators,
  ...hashing,
  ...ordered,
  ...queues,
  ...algorithms,
  ...allocators,
  ...instrumented,
];
