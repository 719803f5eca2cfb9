// npm run bench -- [--rounds N] [--chart FILE.svg] [WORD...]
// Runs the benchmarks whose names start with one of the words
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import type { Benchmark, Reading } from './harness/benchmark.js';
import { drawChart } from './harness/chart.js';
import { geometricMean, median, ratio, showRatio, type Rounds } from './harness/statistics.js';
import { rowOf, summarise, type Row } from './harness/summary.js';
import { benchmarks } from './suites/index.js';

const CHILD = 'bench/.build/child.js';

function measure({ name, variants }: Benchmark, roundCount: number): Rounds {
  const inherited = Object.entries(process.env).filter(
    ([key]) => !key.startsWith('SAFE_CONTAINERS_'),
  );
  const rounds: Rounds = {};
  const checksums = new Set<number | undefined>();
  for (let round = 0; round < roundCount; round++) {
    for (const [variant, { env }] of Object.entries(variants)) {
      const output = execFileSync(process.execPath, ['--expose-gc', CHILD, name, variant], {
        env: { ...Object.fromEntries(inherited), ...env },
        encoding: 'utf8',
      });
      const { value, checksum }: Reading = JSON.parse(output);
      (rounds[variant] ??= []).push(value);
      checksums.add(checksum);
    }
  }
  if (checksums.size > 1) throw new Error(`the variants of "${name}" disagree: ${[...checksums]}`);
  return rounds;
}

function print({ name, unit, claims, remark }: Benchmark, rounds: Rounds): void {
  console.log(`\n${name}`);
  const [first] = Object.keys(rounds);
  for (const [variant, values] of Object.entries(rounds)) {
    const reading = `${median(values).toFixed(1)} ${unit}`;
    const relative = variant === first ? '' : showRatio(ratio(rounds, variant, first));
    console.log(`  ${variant.padEnd(28)}${reading.padStart(16)}  ${relative}`.trimEnd());
  }
  if (remark) console.log(`  ${remark()}`);
  for (const { of, to, against, atMost } of claims) {
    const measured = ratio(rounds, of, to, against);
    const verdict = Number(measured.median.toFixed(2)) <= atMost ? 'met' : 'MISSED';
    const formula = [of, to, against && `(${against.of} / ${against.to})`]
      .filter(Boolean)
      .join(' / ');
    console.log(
      `  ${verdict}: ${formula} = ${showRatio(measured)}, target ${atMost.toPrecision(3)}`,
    );
  }
}

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '3' }, chart: { type: 'string' } },
  allowPositionals: true,
});
const chosen = benchmarks.filter(
  ({ name }) => positionals.length === 0 || positionals.some((word) => name.startsWith(word)),
);
if (chosen.length === 0)
  throw new Error(`no benchmark has a name that starts with ${positionals.join(' or ')}`);

// Compiled ahead, so that no loader runs in the processes that are measured.
buildSync({
  entryPoints: ['bench/harness/child.ts'],
  outfile: CHILD,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
});
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; median (lowest–highest)`,
);
const rows: Row[] = [];
const slowdowns: number[] = [];
for (const benchmark of chosen) {
  const rounds = measure(benchmark, Number(values.rounds));
  print(benchmark, rounds);
  if (benchmark.peers) rows.push(rowOf(benchmark, rounds));
  if (rounds.instrumented) slowdowns.push(ratio(rounds, 'instrumented', 'plain').median);
}
if (slowdowns.length > 1)
  console.log(`\ninstrumented / plain, geometric mean: ${geometricMean(slowdowns).toFixed(2)}`);
if (rows.length > 0) console.log(`\n${summarise(rows)}`);
if (values.chart) writeFileSync(values.chart, drawChart(rows));
