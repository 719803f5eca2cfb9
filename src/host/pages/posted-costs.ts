import {
  ADVICE_CODES,
  type Bucket,
  type Cost,
  type CostRecord,
  type Growth,
} from '../../../debug/reports/costs.js';
import { plainText } from '../../../debug/reports/user-text.js';
import { readSite, textOf } from './posted-finding.js';

const MOST_BUCKETS = 33;

function countOf(value: unknown): number {
  if (typeof value !== 'number' || !(value >= 0 && value <= Number.MAX_SAFE_INTEGER))
    throw new TypeError();
  return value;
}

function readGrowth({ collection, used, created, caller, largest }: Growth, root: string): Growth {
  return {
    collection: plainText(textOf(collection), 60),
    used: readSite(used, root),
    created: created && readSite(created, root),
    caller: caller && readSite(caller, root),
    largest: countOf(largest),
  };
}

function readCost(cost: Cost, root: string): Cost {
  if (!ADVICE_CODES.includes(cost.code)) throw new TypeError();
  return {
    ...readGrowth(cost, root),
    code: cost.code,
    operation: plainText(textOf(cost.operation), 60),
    calls: countOf(cost.calls),
    steps: countOf(cost.steps),
    stepsAfter: countOf(cost.stepsAfter),
    buckets: cost.buckets
      .slice(0, MOST_BUCKETS)
      .map((bucket) => bucket && ([0, 1, 2].map((at) => countOf(bucket[at])) as Bucket)),
    isRuledOut: cost.isRuledOut === true,
  };
}

/** Throws if the record is not what a profiled page posts. */
export function readPostedCosts({ source, costs, growth }: CostRecord, root: string): CostRecord {
  return {
    source: textOf(source),
    costs: costs.map((cost) => readCost(cost, root)),
    growth: growth.map((item) => readGrowth(item, root)),
  };
}
