import type { Site } from '../../../containers/violation-error.js';
import { adviceFor, wordsForGrowth, type Words } from '../../../debug/profile/advice.js';
import type { Bucket, Cost, CostRecord, Growth } from '../../../debug/reports/costs.js';
import { keyOf } from '../../../debug/reports/trace.js';
import { groupBy } from '../group-by.js';

export type Advice = Cost & Words;
export type GrowthAdvice = Growth & Words;

/** The line that advice goes to: for one of our containers, the one that constructed it. */
export const homeOf = ({ created, used }: Growth): Site => created ?? used;

const identityOf = (cost: Cost): string => `${keyOf(homeOf(cost))} ${cost.code} ${cost.collection}`;
const savingOf = ({ steps, stepsAfter }: Cost): number => steps - stepsAfter;

const sumOf = <T>(items: readonly T[], pick: (item: T) => number): number =>
  items.reduce((sum, item) => sum + pick(item), 0);

/** One site's costs in several threads. The path with the most steps speaks for them all. */
function merge(costs: Cost[]): Cost {
  const paths = groupBy(
    costs,
    ({ used, caller, operation }) => `${keyOf(used)} ${caller && keyOf(caller)} ${operation}`,
  );
  const [[main]] = paths.sort((a, b) => sumOf(b, savingOf) - sumOf(a, savingOf));
  const length = Math.max(...costs.map(({ buckets }) => buckets.length));
  return {
    ...main,
    calls: sumOf(costs, ({ calls }) => calls),
    steps: Math.round(sumOf(costs, ({ steps }) => steps)),
    stepsAfter: Math.round(sumOf(costs, ({ stepsAfter }) => stepsAfter)),
    largest: Math.round(Math.max(...costs.map(({ largest }) => largest))),
    buckets: Array.from(
      { length },
      (_, bit) =>
        [0, 1, 2].map((at) => sumOf(costs, ({ buckets }) => buckets[bit]?.[at] ?? 0)) as Bucket,
    ),
    isRuledOut: costs.some(({ isRuledOut }) => isRuledOut),
  };
}

/** The largest saving first, in an order that does not depend on timing. */
export function adviseOn(records: readonly CostRecord[]): {
  advice: Advice[];
  growth: GrowthAdvice[];
} {
  const costs = new Map<string, Cost>();
  const growths = new Map<string, readonly Growth[]>();
  for (const record of records) {
    for (const cost of record.costs) costs.set(`${record.source} ${identityOf(cost)}`, cost);
    growths.set(record.source, record.growth);
  }
  const advice = groupBy(costs.values(), identityOf)
    .map(merge)
    .flatMap((cost) => {
      const words = adviceFor(cost);
      return words ? { ...cost, ...words } : [];
    });
  const bySize = (a: Growth, b: Growth): number => b.largest - a.largest;
  const growth = groupBy([...growths.values()].flat(), ({ used }) => keyOf(used)).map(
    (all) => all.sort(bySize)[0],
  );
  return {
    advice: advice.sort((a, b) => savingOf(b) - savingOf(a)),
    growth: growth.sort(bySize).map((item) => ({ ...item, ...wordsForGrowth(item) })),
  };
}

/** The mean size and steps of the calls in each bucket. */
export function pointsOf({
  buckets,
}: Cost): { size: number; calls: number; stepsPerCall: number }[] {
  const rounded = (value: number): number => Math.round(10 * value) / 10;
  return buckets.flatMap((bucket) => {
    const [calls = 0, steps = 0, sizes = 0] = bucket ?? [];
    return calls > 0
      ? { size: rounded(sizes / calls), calls, stepsPerCall: rounded(steps / calls) }
      : [];
  });
}
