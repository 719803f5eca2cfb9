// Memory, growth with size, and the time to import.
import { execFileSync } from 'node:child_process';
import { Deque, List, OrderedMap, UnorderedMap, Vector } from 'safe-containers';
import {
  inMode,
  memoryInUse,
  type Benchmark,
  type Claim,
  type Variant,
} from '../harness/benchmark.js';
import { scattered } from './data.js';

const SIZES = { '100,000': 100_000, '1,000,000': 1_000_000 };

function atBothSizes(measure: (size: number) => Variant['measure']): Record<string, Variant> {
  const variants = Object.entries(SIZES).flatMap(([label, size]) =>
    ['release', 'debug'].map((mode) => [
      `${mode}, ${label}`,
      { env: inMode(mode), measure: measure(size) },
    ]),
  );
  return Object.fromEntries(variants);
}

const debugGrowsAsRelease: Claim = {
  of: 'debug, 1,000,000',
  to: 'debug, 100,000',
  against: { of: 'release, 1,000,000', to: 'release, 100,000' },
  atMost: 1,
};

/** A container that has been looped over, and has one iterator out. */
function memoryOf(
  kind: string,
  create: (keys: number[]) => Iterable<unknown> & { begin(): unknown },
): Benchmark {
  return {
    name: `memory per element: ${kind}`,
    unit: 'bytes',
    variants: atBothSizes((size) => () => {
      const keys = scattered(size);
      const build = (items: number[]): unknown[] => {
        const container = create(items);
        return [container, container.begin(), [...container].length];
      };
      build(keys.slice(0, 1000));
      const before = memoryInUse();
      const held = build(keys);
      return { value: (memoryInUse() - before) / keys.length, checksum: held.length };
    }),
    claims: [{ of: 'debug, 100,000', to: 'release, 100,000', atMost: 2 }, debugGrowsAsRelease],
  };
}

const pairs = (keys: number[]): [number, number][] => keys.map((key) => [key, key]);

export function growthOf({ name, atSize }: Benchmark): Benchmark {
  const measure =
    (size: number): Variant['measure'] =>
    async () => ({ value: (await atSize!(size)()).value });
  return {
    name: `growth: ${name}`,
    unit: 'ns',
    variants: atBothSizes(measure),
    claims: [debugGrowsAsRelease],
  };
}

/** The quickest of many starts, less that of a program that imports nothing. */
function importing(mode: string): Variant {
  return {
    env: inMode(mode),
    measure() {
      const quickest = [Infinity, Infinity];
      for (let start = 0; start < 20; start++) {
        ['empty', 'import'].forEach((program, n) => {
          const began = performance.now();
          execFileSync(process.execPath, [`bench/programs/${program}.mjs`]);
          quickest[n] = Math.min(quickest[n], performance.now() - began);
        });
      }
      return { value: quickest[1] - quickest[0] };
    },
  };
}

const importTime: Benchmark = {
  name: 'import, over an empty process',
  unit: 'ms',
  variants: { release: importing('release'), debug: importing('debug') },
  claims: [
    { of: 'release', atMost: 10 },
    { of: 'debug', atMost: 25 },
  ],
};

export const footprint = [
  memoryOf('Vector', (keys) => new Vector(keys)),
  memoryOf('Deque', (keys) => new Deque(keys)),
  memoryOf('List', (keys) => new List(keys)),
  memoryOf('UnorderedMap', (keys) => new UnorderedMap(pairs(keys))),
  memoryOf('OrderedMap', (keys) => new OrderedMap(pairs(keys))),
  importTime,
];
