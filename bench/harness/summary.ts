import type { Benchmark } from './benchmark.js';
import { geometricMean, median, ratio, showRatio, type Ratio, type Rounds } from './statistics.js';

/** A workload's ratios. Where a stack is captured on every operation, `debug` is without that. */
export interface Row {
  name: string;
  fastestPeer: string;
  toPeer: Ratio;
  assertions: Ratio;
  debug: Ratio;
  debugWithStacks: Ratio | undefined;
  debugToSdsl: Ratio | undefined;
  debugWithStacksToSdsl: Ratio | undefined;
}

export function rowOf({ name, peers }: Benchmark, rounds: Rounds): Row {
  const [fastestPeer] = peers!.toSorted((a, b) => median(rounds[a]) - median(rounds[b]));
  const debug = 'debug, trace off' in rounds ? 'debug, trace off' : 'debug';
  return {
    name,
    fastestPeer,
    toPeer: ratio(rounds, 'release', fastestPeer),
    assertions: ratio(rounds, 'assertions', 'release'),
    debug: ratio(rounds, debug, 'release'),
    debugWithStacks: debug === 'debug' ? undefined : ratio(rounds, 'debug', 'release'),
    debugToSdsl: 'js-sdsl' in rounds ? ratio(rounds, debug, 'js-sdsl') : undefined,
    debugWithStacksToSdsl: 'js-sdsl' in rounds ? ratio(rounds, 'debug', 'js-sdsl') : undefined,
  };
}

const TARGETS = [
  { title: 'release / fastest peer', column: 'toPeer', mean: 1, worst: 1.5 },
  { title: 'assertions / release', column: 'assertions', mean: 1.15, worst: Infinity },
  { title: 'debug / release', column: 'debug', mean: 1.5, worst: 3 },
  { title: 'debug / js-sdsl', column: 'debugToSdsl', mean: 1, worst: Infinity },
  {
    title: 'debug / js-sdsl, with stacks',
    column: 'debugWithStacksToSdsl',
    mean: 1,
    worst: Infinity,
  },
] as const;

/** Two Markdown tables: the workloads, and the targets for them all. */
export function summarise(rows: Row[]): string {
  const line = (...cells: string[]): string => `| ${cells.join(' | ')} |`;
  const verdict = (value: number, target: number): string =>
    value.toFixed(2) +
    (target < Infinity ? ` (target ${target}, ${value <= target ? 'met' : 'MISSED'})` : '');
  return [
    line('Workload', 'Fastest peer', ...TARGETS.slice(0, 4).map(({ title }) => title)),
    line(...Array<string>(6).fill('---')),
    ...rows.map(
      ({ name, fastestPeer, toPeer, assertions, debug, debugWithStacks, debugToSdsl }) => {
        const stacks = debugWithStacks ? `; with stacks ${debugWithStacks.median.toFixed(1)}` : '';
        return line(
          name,
          fastestPeer,
          showRatio(toPeer),
          showRatio(assertions),
          showRatio(debug) + stacks,
          debugToSdsl ? showRatio(debugToSdsl) : '',
        );
      },
    ),
    '',
    line('Ratio', 'Geometric mean', 'Highest'),
    line('---', '---', '---'),
    ...TARGETS.map(({ title, column, mean, worst }) => {
      const values = rows.flatMap((row) => row[column]?.median ?? []);
      return line(title, verdict(geometricMean(values), mean), verdict(Math.max(...values), worst));
    }),
  ].join('\n');
}
