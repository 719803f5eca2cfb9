// `comparator-invalid` and `numeric-default-sort`.
import { withComparator } from '../../../ordering/comparator-site.js';
import { findContradiction, type Relation } from '../../../ordering/contradictions.js';
import { contradictoryComparator } from '../../../ordering/order-problems.js';
import type { Problem } from '../../../reports/problem.js';
import { reportAt } from '../../../reports/report.js';
import { currentMode } from '../../../reports/settings.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { hasOwn, type Method } from '../../support/intrinsics.js';
import {
  arrayMethodName,
  dispatch,
  hasRoomToNest,
  intercept,
  nesting,
  receiverOf,
  type Call,
} from '../../support/method-calls.js';
import { builtInName, isArray, typedKindOf } from '../../support/values.js';
import { Answers } from './answers.js';
import { difference, latest } from './differences.js';
import { findTextualOrder } from './default-order.js';
import { copyOf, lengthOf, presentIn } from './elements.js';
import { planProbe } from './probing.js';

/** Answers with the same sign both ways round are a tie, as in `a < b ? -1 : 1`. */
function relateBy(compare: Method): (a: unknown, b: unknown) => Relation {
  const sign = (a: unknown, b: unknown): number => {
    const answer = compare(a, b) as number;
    return answer < 0 ? -1 : answer > 0 ? 1 : 0;
  };
  return (a, b) => {
    const forward = sign(a, b);
    const backward = sign(b, a);
    if (forward === backward) return 'tie';
    return forward + backward !== 0 ? 'contradictory' : forward < 0 ? 'before' : 'after';
  };
}

function probe(sorted: unknown[], compare: Method): Problem | undefined {
  try {
    const contradiction = findContradiction(presentIn(sorted), relateBy(compare));
    return contradiction && contradictoryComparator(contradiction, compare);
  } catch {
    // It threw on a pair that the sort never asked about, which is no business of the program's.
    return undefined;
  }
}

function restore(array: unknown[], before: unknown[]): void {
  for (let index = lengthOf(array) - 1; index >= 0; index--) {
    if (hasOwn(before, index)) array[index] = before[index];
    else delete array[index];
  }
}

function sortBy(compare: Method, call: Call, args: unknown[]): unknown {
  const { array, site } = call;
  const answers = new Answers(compare);
  const plan = planProbe(compare, site);
  const before = plan && copyOf(array);
  let isReported = false;
  args[0] = (a: unknown, b: unknown): unknown => {
    const answer = answers.ask(a, b);
    // A probe can show the values that contradict each other, which says more.
    if (answers.problem && !isReported && !(before && answers.sawNaN)) {
      isReported = true;
      reportAt(site, withComparator(answers.problem, compare, false), dispatch);
    }
    return answer;
  };
  const sorted = call.proceed(args) as unknown[];
  if (isReported) return sorted;
  const prober = before && plan.comparatorFor(before, answers.sawNaN);
  const result = sorted === call.receiver ? array : sorted;
  const problem = answers.verdict() ?? (prober && probe(result, prober)) ?? answers.problem;
  try {
    if (problem) reportAt(site, withComparator(problem, compare, false), dispatch);
  } catch (violation) {
    // Only a sorted array shows the contradiction, but a thrown violation leaves things as they were.
    if (before && sorted === call.receiver) restore(array, before);
    throw violation;
  }
  return sorted;
}

function sort(call: Call, args: unknown[]): unknown {
  const { array } = call;
  const compare = args[0];
  if (lengthOf(array) < 2 || currentMode() === 'assertions') return call.proceed(args);
  if (typeof compare !== 'function') {
    const problem = compare === undefined && isArray(array) && findTextualOrder(array);
    if (problem) reportAt(call.site, problem, dispatch);
    return call.proceed(args);
  }
  const { isWanted } = latest;
  latest.isWanted = true;
  nesting.depth++;
  try {
    return sortBy(compare as Method, call, args);
  } finally {
    nesting.depth--;
    latest.isWanted = isWanted;
    latest.failure = undefined;
  }
}

/** For `sort` and `toSorted`, of an array or a typed array. */
function checkSort(method: Method, site: SiteLabel, calledAs?: string): Method {
  const name = typedKindOf(receiverOf(method))
    ? builtInName(method)
    : arrayMethodName(method, calledAs);
  const isSort = name === 'sort' || name === 'toSorted';
  return isSort && hasRoomToNest() ? intercept(method, site, sort) : method;
}

export const calls = { checkSort, difference };
