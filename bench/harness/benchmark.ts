import { Bench } from 'tinybench';

export interface Reading {
  /** Nanoseconds per operation, or bytes. */
  value: number;
  /** The work's result. All variants of a benchmark must agree on it. */
  checksum?: number;
}

/** One way to do a benchmark's work. It is measured in a process of its own. */
export interface Variant {
  env?: Record<string, string>;
  measure(): Reading | Promise<Reading>;
}

/** A target for one variant's reading, or for its ratio to another's. */
export interface Claim {
  of: string;
  to?: string;
  /** A second ratio, which the first is divided by. */
  against?: { of: string; to: string };
  atMost: number;
}

export interface Benchmark {
  name: string;
  unit: 'ns' | 'ms' | 'bytes';
  variants: Record<string, Variant>;
  claims: Claim[];
  /** A line to print under the readings. */
  remark?(): string;
  /** The variants that are other libraries. Only a workload has them. */
  peers?: string[];
  /** A workload's own measurement, at another size. */
  atSize?(size: number): Variant['measure'];
}

export interface Task {
  /** Runs before each `run`, off the clock. */
  prepare?(): void;
  /** Returns a checksum. */
  run(): number;
}

export const inMode = (mode: string): Record<string, string> => ({ SAFE_CONTAINERS_MODE: mode });

export function timed(operations: number, create: () => Task | Promise<Task>): Variant['measure'] {
  return async () => {
    const task = await create();
    const bench = new Bench({
      time: 250,
      iterations: 3,
      warmupTime: 150,
      warmupIterations: 2,
      throws: true,
    });
    let checksum = 0;
    bench.add('task', () => void (checksum = task.run()), {
      beforeEach: task.prepare,
      async: false,
    });
    const [{ result }] = bench.runSync();
    if (result.state !== 'completed') throw new Error(`the task ended as ${result.state}`);
    // The machine's other work only ever adds time, so the quickest run is the truest.
    return { value: (result.latency.min * 1e6) / operations, checksum };
  };
}

/** The bytes in use, on and off the JavaScript heap, after a full collection. */
export function memoryInUse(): number {
  // The second collection frees the buffers that the first found dead.
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

export interface Workload {
  name: string;
  size: number;
  ours(size: number): Task;
  peers: Record<string, (size: number) => Task>;
  claims?: Claim[];
}

/** The same work in each of our modes and in each peer. */
export function workload({ name, size, ours, peers, claims = [] }: Workload): Benchmark {
  const variants: Record<string, Variant> = {};
  const atSize = (count: number): Variant['measure'] => timed(count, () => ours(count));
  const measure = atSize(size);
  for (const mode of ['release', 'assertions', 'debug'])
    variants[mode] = { env: inMode(mode), measure };
  for (const [peer, create] of Object.entries(peers)) {
    variants[peer] = { measure: timed(size, () => create(size)) };
  }
  return { name, unit: 'ns', variants, claims, peers: Object.keys(peers), atSize };
}
