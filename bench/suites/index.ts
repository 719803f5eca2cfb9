import type { Benchmark } from '../harness/benchmark.js';
import { iterators } from './iterators.js';

export const benchmarks: Benchmark[] = [...iterators];
