import { findContradiction, type Relation } from '../ordering/contradictions.js';
import { currentMode } from '../reports/settings.js';
import type { Problem } from '../reports/problem.js';
import { reportAt } from '../reports/report.js';
import type { Entry, SiteLabel } from '../reports/trace.js';
import { numericDefaultSort } from './native-problems.js';
import { booleanComparator, contradictoryComparator } from '../ordering/order-problems.js';
import { canOnlyAnswerBooleans, isSafeToProbe } from './comparators.js';
import { ARRAY, type Method } from './natives.js';

const isNumeric = (value: unknown): value is number =>
  typeof value === 'number' || typeof value === 'bigint';

function findTextualOrder(array: unknown[]): Problem | undefined {
  if (!isNumeric(array[0]) && array[0] !== undefined) return undefined;
  const present = Array.from(array).filter((value) => value !== undefined && !Number.isNaN(value));
  if (!present.every(isNumeric)) return undefined;
  present.sort();
  const wrong = present.findIndex((value, index) => index > 0 && present[index - 1] > value);
  return wrong < 0 ? undefined : numericDefaultSort(present[wrong - 1], present[wrong]);
}

/** Answers with the same sign both ways round are a tie, as in `a < b ? -1 : 1`. */
function relateBy(compare: Method): (a: unknown, b: unknown) => Relation {
  const sign = (a: unknown, b: unknown): number => Math.sign(Number(compare(a, b))) || 0;
  return (a, b) => {
    const [forward, backward] = [sign(a, b), sign(b, a)];
    if (forward === backward) return 'tie';
    return forward + backward !== 0 ? 'contradictory' : forward < 0 ? 'before' : 'after';
  };
}

function probe(sorted: unknown[], compare: Method): Problem | undefined {
  // The engine moves `undefined` to the end without asking the comparator.
  const values =
    sorted[sorted.length - 1] === undefined
      ? Array.from(sorted).filter((value) => value !== undefined)
      : sorted;
  try {
    const contradiction = findContradiction(values, relateBy(compare));
    return contradiction && contradictoryComparator(contradiction, compare);
  } catch {
    // It threw on a pair that the sort never asked about, which is no business of the program's.
    return undefined;
  }
}

/** `sort` or `toSorted`, of an array or a typed array. */
export function sort(
  method: Method,
  array: unknown[],
  args: unknown[],
  site: SiteLabel,
  entry: Entry,
): unknown {
  const compare = args[0] as Method | undefined;
  const mode = currentMode();
  if (array.length < 2 || mode === 'assertions' || typeof compare !== 'function') {
    const isDefault = compare === undefined && Array.isArray(array) && mode !== 'assertions';
    const problem = isDefault && findTextualOrder(array);
    if (problem) reportAt(site, problem, entry);
    return Reflect.apply(method, array, args);
  }

  let isFirstAnswer = true;
  let isReported = false;
  const watchful = (a: unknown, b: unknown): unknown => {
    const answer = compare(a, b);
    if (isFirstAnswer && typeof answer === 'boolean' && canOnlyAnswerBooleans(compare)) {
      isReported = true;
      reportAt(site, booleanComparator(), entry);
    }
    isFirstAnswer = false;
    return answer;
  };
  if (mode !== 'pedantic' && !isSafeToProbe(compare, array)) return method.call(array, watchful);

  const before: unknown[] = [];
  ARRAY.forEach.call(array, (element: unknown, index: number) => (before[index] = element));
  const sorted = method.call(array, watchful) as unknown[];
  const problem = !isReported && probe(sorted, compare);
  try {
    if (problem) reportAt(site, problem, entry);
  } catch (violation) {
    // Only a sorted array shows the contradiction, but a thrown violation leaves things as they were.
    if (sorted === array) restore(array, before);
    throw violation;
  }
  return sorted;
}

function restore(array: unknown[], before: unknown[]): void {
  for (let index = 0; index < array.length; index++) {
    if (index in before) array[index] = before[index];
    else delete array[index];
  }
}
