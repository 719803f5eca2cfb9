import type { Benchmark } from './benchmark.js';
import { geometricMean, median, ratio, showRatio, type Ratio, type Rounds } from './statistics.js';

/** A workload's ratios, all with default settings. */
export interface Row {
  name: string;
  fastestPeer: string;
  toPeer: Ratio;
  assertions: Ratio;
  debug: Ratio;
}

export function rowOf({ name, peers }: Benchmark, rounds: Rounds): Row {
  const [fastestPeer] = peers!.toSorted((a, b) => median(rounds[a]) - median(rounds[b]));
  return {
    name,
    fastestPeer,
    toPeer: ratio(rounds, 'release', fastestPeer),
    assertions: ratio(rounds, 'assertions', 'release'),
    debug: ratio(rounds, 'debug', 'release'),
  };
}

const TARGETS = [
  { title: 'release / fastest peer', column: 'toPeer', mean: 1, worst: 1.5 },
  { title: 'assertions / release', column: 'assertions', mean: 1.15, worst: Infinity },
  { title: 'debug / release', column: 'debug', mean: 1.5, worst: 3 },
] as const;

/** Two Markdown tables: the workloads, and the targets for them all. */
export function summarise(rows: Row[]): string {
  const line = (...cells: string[]): string => `| ${cells.join(' | ')} |`;
  const verdict = (value: number, target: number): string =>
    value.toFixed(2) +
    (target < Infinity ? ` (target ${target}, ${value <= target ? 'met' : 'MISSED'})` : '');
  return [
    line('Workload', 'Fastest peer', ...TARGETS.map(({ title }) => title)),
    line(...Array<string>(5).fill('---')),
    ...rows.map((row) =>
      line(row.name, row.fastestPeer, ...TARGETS.map(({ column }) => showRatio(row[column]))),
    ),
    '',
    line('Ratio', 'Geometric mean', 'Highest'),
    line('---', '---', '---'),
    ...TARGETS.map(({ title, column, mean, worst }) => {
      const values = rows.map((row) => row[column].median);
      return line(title, verdict(geometricMean(values), mean), verdict(Math.max(...values), worst));
    }),
  ].join('\n');
}
