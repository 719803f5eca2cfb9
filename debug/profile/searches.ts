// `linear-search`.
import { apply, max, min, trunc, uncurry, type Method } from '../native/support/intrinsics.js';
import {
  arrayMethodName,
  hasRoomToNest,
  intercept,
  nesting,
  type Call,
} from '../native/support/method-calls.js';
import { isArray, isPlainArray } from '../native/support/values.js';
import type { SiteLabel } from '../reports/trace.js';
import { Familiarity } from './familiarity.js';
import { isNegligible } from './small-calls.js';
import { bySite, SMALL, Tally } from './tally.js';

const indexIn = uncurry(Array.prototype.indexOf);

export class SearchTally extends Tally {
  private readonly lists = new Familiarity();

  /** `found` is how many results there are to hand out. */
  countSearch(operation: string, list: object, size: number, steps: number, found = 1): void {
    const toIndex = size < SMALL ? 1 : this.lists.changeOf(list, size);
    this.count(operation, size, steps, toIndex + max(found, 1));
  }
}

const tallyAt = bySite((label) => new SearchTally('linear-search', label));

/** How many elements a search for a value compares, if it ends at `index`. */
export function stepsTo(index: number, size: number, from: unknown, isBackward: boolean): number {
  const given = typeof from === 'number' ? trunc(from) || 0 : isBackward ? -1 : 0;
  const start = given < 0 ? given + size : given;
  if (isBackward) return max(0, min(start, size - 1) - max(index, 0) + 1);
  return max(0, (index < 0 ? size : index + 1) - max(start, 0));
}

function searchForValue(call: Call, args: unknown[]): unknown {
  const { array, fact: name } = call as Call & { fact: string };
  const size = array.length;
  const value = args[0];
  // `includes` does not say where. For these values `indexOf` is the same search, and does.
  const asksIndex =
    name === 'includes' && array === call.receiver && value !== undefined && value === value;
  const answer = asksIndex ? indexIn(array, value, args[1] as number) : call.proceed(args);
  const index = typeof answer === 'number' ? answer : answer ? size >> 1 : -1;
  tallyAt(call.site).countSearch(
    name,
    array,
    size,
    stepsTo(index, size, args[1], name === 'lastIndexOf'),
  );
  return asksIndex ? index >= 0 : answer;
}

/** Counts the calls of the first argument, while `search` runs. */
export function countingTests(
  args: unknown[],
  search: () => unknown,
  tally: (steps: number, found: number) => void,
): unknown {
  const test = args[0];
  if (typeof test !== 'function' || !hasRoomToNest()) return search();
  let steps = 0;
  let found = 0;
  args[0] = function (this: unknown, value: unknown, index: number, list: unknown): unknown {
    steps++;
    const answer: unknown = apply(test, this, [value, index, list]);
    if (answer) found++;
    return answer;
  };
  nesting.depth++;
  try {
    return search();
  } finally {
    nesting.depth--;
    tally(steps, found);
  }
}

function searchByTest(call: Call, args: unknown[]): unknown {
  const { array, site, fact: name } = call as Call & { fact: string };
  const size = array.length;
  return countingTests(
    args,
    () => call.proceed(args),
    (steps, found) => tallyAt(site).countSearch(name, array, size, steps, found),
  );
}

export const calls = {
  countSearch(method: Method, site: SiteLabel, calledAs?: string): Method {
    if (isNegligible(method, site)) return method;
    const name = arrayMethodName(method, calledAs);
    if (name === undefined) return method;
    const isForValue = name === 'includes' || name === 'indexOf' || name === 'lastIndexOf';
    return intercept(method, site, isForValue ? searchForValue : searchByTest, name);
  },
  /** Surrounds a search whose callback counts its own calls, which leaves the engine free to inline it. */
  countTests<Result>(
    result: Result,
    list: unknown,
    steps = 0,
    name: string,
    site: SiteLabel,
  ): Result {
    if (!isPlainArray(list)) return result;
    const found = name === 'filter' && isArray(result) ? result.length : 1;
    tallyAt(site).countSearch(name, list, list.length, steps, found);
    return result;
  },
};
