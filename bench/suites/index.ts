import type { Benchmark } from '../harness/benchmark.js';
import { allocators } from './allocators.js';
import { hashing } from './hashing.js';
import { instrumented } from './instrumented.js';
import { iterators } from './iterators.js';

export const benchmarks: Benchmark[] = [...iterators, ...hashing, ...allocators, ...instrumented];
