// `repeated-sort`.
import { max, type Method } from '../native/support/intrinsics.js';
import { arrayMethodName, intercept, type Call } from '../native/support/method-calls.js';
import type { SiteLabel } from '../reports/trace.js';
import { Familiarity } from './familiarity.js';
import { isNegligible } from './small-calls.js';
import { bySite, SMALL, Tally } from './tally.js';

const { ceil, log2 } = Math;

/** The engine's sort finds runs, and so takes little over one comparison for each element of such a list. */
const NEARLY_SORTED = 2.5;

export class SortTally extends Tally {
  private readonly lists = new Familiarity();

  countSort(list: object, size: number, steps: number): void {
    if (size < SMALL || steps > NEARLY_SORTED * size) return this.count('sort', size, steps, steps);
    const search = ceil(log2(size));
    // Each element that is new or out of place would take a binary search.
    const placed = max(1, this.lists.changeOf(list, size), ceil((steps - size) / (4 * search)));
    this.count('sort', size, steps, placed * search < steps ? placed * search : steps);
  }
}

const tallyAt = bySite((label) => new SortTally('repeated-sort', label));

/** With no comparator there is nothing to count, so the comparisons are told from the runs. */
export function estimateComparisons(size: number, at: (index: number) => unknown): number {
  const search = log2(size);
  const unsorted = ceil(size * search);
  let steps = size - 1;
  for (let index = 1, before = at(0); index < size && steps <= NEARLY_SORTED * size; index++) {
    const value = at(index);
    if (typeof value !== typeof before || (typeof value !== 'string' && typeof value !== 'number'))
      return unsorted;
    if (value < (before as typeof value)) steps += 2 * search;
    before = value;
  }
  return steps > NEARLY_SORTED * size ? unsorted : ceil(steps);
}

/** Counts the calls of the comparator, which is the first argument, while `sort` runs. */
export function countingComparisons(
  args: unknown[],
  sort: () => unknown,
  tally: (steps: number) => void,
): unknown {
  const compare = args[0] as Method;
  let steps = 0;
  args[0] = (a: unknown, b: unknown): unknown => (steps++, compare(a, b));
  const sorted = sort();
  tally(steps);
  return sorted;
}

function sort(call: Call, args: unknown[]): unknown {
  const { array, site } = call;
  const size = array.length;
  if (size < 2) return call.proceed(args);
  const tally = (steps: number): void => tallyAt(site).countSort(array, size, steps);
  if (typeof args[0] === 'function')
    return countingComparisons(args, () => call.proceed(args), tally);
  tally(estimateComparisons(size, (index) => array[index]));
  return call.proceed(args);
}

export const calls = {
  countSort(method: Method, site: SiteLabel, calledAs?: string): Method {
    if (isNegligible(method, site)) return method;
    const name = arrayMethodName(method, calledAs);
    return name === 'sort' || name === 'toSorted' ? intercept(method, site, sort) : method;
  },
};
