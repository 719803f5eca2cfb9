import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import Module from 'node:module';
import { devNull, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { JOURNAL_VARIABLE, type RunSetting } from '../../src/host/node/run-journal.js';
import { timed, type Benchmark, type Variant } from '../harness/benchmark.js';

interface Jobs {
  jobs: Record<string, () => Promise<() => unknown> | (() => unknown)>;
  digestOf(output: unknown): string;
  includeGlobs(names: string[]): string;
}

// Not bundled with the benchmarks: it finds its packages by its own location.
const { jobs, digestOf, includeGlobs }: Jobs = await import(
  pathToFileURL('test/real-packages/jobs.mjs').href
);
const HOOK = `--import=${pathToFileURL(resolve('dist/node/register.mjs')).href}`;

function realWork(name: string): Benchmark {
  const measure: Variant['measure'] = async () => {
    const work = await jobs[name]();
    const run = (): number => (work() === undefined ? 0 : 1);
    // Whole programs take longer to warm up than a loop does. The engine may optimise one afresh after
    // so many runs, as it does js-yaml after ten, and a slower variant must get past that too.
    const end = performance.now() + 1000;
    for (let runs = 0; runs < 20 || performance.now() < end; runs++) run();
    const { value } = await timed(1e6, () => ({ run }))();
    return { value, checksum: parseInt(digestOf(work()).slice(0, 8), 16) };
  };
  const env = {
    NODE_OPTIONS: HOOK,
    SAFE_CONTAINERS_INCLUDE: includeGlobs([name]),
    SAFE_CONTAINERS_EXCLUDE: 'bench,test',
  };
  // What the command would tell the hook, but that the counts go nowhere.
  const run: RunSetting = { root: process.cwd(), journal: devNull, isProfile: true };
  const profiled = { env: { ...env, [JOURNAL_VARIABLE]: JSON.stringify(run) }, measure };
  return {
    name: `instrumented ${name}`,
    unit: 'ms',
    variants: { plain: { measure }, instrumented: { env, measure }, profiled },
    claims: [
      { of: 'instrumented', to: 'plain', atMost: 2 },
      { of: 'profiled', to: 'plain', atMost: 3 },
    ],
  };
}

/** Starts a program of so many copies of a real library, twice. Gives milliseconds per megabyte. */
function startUp(megabytes: number, which: 'first' | 'second'): Variant {
  return {
    measure() {
      const library = `void function () {${readFileSync('node_modules/acorn/dist/acorn.js', 'utf8')}\n};\n`;
      const source = library.repeat(Math.round((megabytes * 2 ** 20) / library.length));
      const folder = mkdtempSync(join(tmpdir(), 'safe-containers-bench-'));
      const start = (file: string): number => {
        const began = performance.now();
        const { stderr } = spawnSync(process.execPath, [HOOK, file], {
          cwd: folder,
          encoding: 'utf8',
        });
        if (stderr) throw new Error(stderr);
        return performance.now() - began;
      };
      try {
        mkdirSync(join(folder, 'node_modules'));
        writeFileSync(join(folder, 'large.cjs'), source);
        writeFileSync(join(folder, 'small.cjs'), '[].sort();');
        const [, empty, first, second] = ['small', 'small', 'large', 'large'].map((name) =>
          start(`${name}.cjs`),
        );
        return {
          value: ((which === 'first' ? first : second) - empty) / (source.length / 2 ** 20),
        };
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
  };
}

const transformTime: Benchmark = {
  name: 'transform time per megabyte',
  unit: 'ms',
  variants: {
    '1 MB': startUp(1, 'first'),
    '10 MB': startUp(10, 'first'),
    '10 MB, cached': startUp(10, 'second'),
  },
  claims: [
    { of: '10 MB', to: '1 MB', atMost: 1.2 },
    { of: '10 MB, cached', to: '10 MB', atMost: 0.2 },
  ],
};

/** The quickest of many starts under the hook with a warm cache, less that of a plain start. */
function hookCost(program: string): Variant {
  return {
    measure() {
      const quickest = [Infinity, Infinity];
      for (let start = 0; start < 20; start++) {
        [[], ['--require', resolve('dist/node/register.cjs')]].forEach((flags, n) => {
          const began = performance.now();
          execFileSync(process.execPath, [...flags, `bench/programs/${program}`]);
          quickest[n] = Math.min(quickest[n], performance.now() - began);
        });
      }
      return { value: quickest[1] - quickest[0] };
    },
  };
}

const START_UP_TARGET = 'registerHooks' in Module ? 30 : 80;

const startUpTime: Benchmark = {
  name: 'start-up, over a plain process',
  unit: 'ms',
  variants: { CommonJS: hookCost('sort.cjs'), 'ES module': hookCost('sort.mjs') },
  claims: ['CommonJS', 'ES module'].map((of) => ({ of, atMost: START_UP_TARGET })),
};

export const instrumented = [...Object.keys(jobs).map(realWork), transformTime, startUpTime];
