import { MemPool } from '@thi.ng/malloc';
import { DebugAllocator, PoolAllocator } from 'safe-containers';
import {
  inMode,
  memoryInUse,
  workload,
  type Benchmark,
  type Task,
  type Variant,
} from '../harness/benchmark.js';
import { scattered } from './data.js';

const LIVE_BLOCKS = 64;

/** Replaces one of a few live blocks at a time. Sizes are spread evenly in magnitude over 256 B to 64 kB. */
function churn(
  size: number,
  allocate: (count: number) => Float64Array,
  free: (block: Float64Array) => void,
): Task {
  const counts = scattered(size).map((random) => Math.round(32 * 2 ** ((8 * random) / 2 ** 30)));
  const live = counts.slice(0, LIVE_BLOCKS).map(allocate);
  return {
    run() {
      let elements = 0;
      for (let i = 0; i < size; i++) {
        free(live[i % LIVE_BLOCKS]);
        const block = (live[i % LIVE_BLOCKS] = allocate(counts[i]));
        block[0] = i;
        elements += block.length;
      }
      return elements;
    },
  };
}

const poolChurn = workload({
  name: 'pool churn',
  size: 20_000,
  claims: [
    { of: 'release', to: 'new Float64Array', atMost: 1 / 3 },
    { of: 'release', to: '@thi.ng/malloc', atMost: 1 },
  ],
  ours(size) {
    const pool = new PoolAllocator();
    return churn(
      size,
      (count) => pool.allocate(Float64Array, count),
      (block) => pool.deallocate(block, block.length),
    );
  },
  peers: {
    'new Float64Array': (size) =>
      churn(
        size,
        (count) => new Float64Array(count),
        () => {},
      ),
    '@thi.ng/malloc'(size) {
      const pool = new MemPool({ size: 2 ** 24 });
      return churn(
        size,
        (count) => pool.mallocAs('f64', count)!,
        (block) => pool.free(block),
      );
    },
  },
});

function memoryAfter(allocations: number): Variant {
  return {
    env: inMode('debug'),
    measure() {
      const allocator = new DebugAllocator();
      const task = churn(
        1000,
        (count) => allocator.allocate(Float64Array, count),
        (block) => allocator.deallocate(block, block.length),
      );
      for (let done = 0; done < allocations; done += 1000) task.run();
      return {
        value: memoryInUse() - allocator.stats().liveBytes,
        checksum: allocator.stats().liveBlocks,
      };
    },
  };
}

const boundedLedger: Benchmark = {
  name: 'DebugAllocator memory beyond its live blocks',
  unit: 'bytes',
  variants: { '2,000 allocations': memoryAfter(2000), '200,000 allocations': memoryAfter(200_000) },
  claims: [{ of: '200,000 allocations', to: '2,000 allocations', atMost: 1.1 }],
};

export const allocators = [poolChurn, boundedLedger];
