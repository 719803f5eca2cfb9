import { mergeSort } from '../../containers/algorithms/merge-sort.js';
import { defaultCompare, type Comparator } from '../../containers/support/compare.js';
import { SMALL } from './budget.js';
import type { Call } from '../reports/call.js';
import type { Problem } from '../reports/problem.js';
import { invalidArgument } from '../reports/invalid-argument.js';
import {
  badAnswer,
  contradictoryComparator,
  unorderable,
  unsortedRange,
} from './order-problems.js';
import { findContradiction, type Relation } from './contradictions.js';
import { InfiniteTies } from './infinite-ties.js';
import { withComparator } from './comparator-site.js';

/** Who is asking: a container's checker, or one call of an algorithm. */
export interface Reporter {
  readonly operation: Call | string;
  readonly operationName: string;
  readonly tracksIterators: boolean;
  readonly isPedantic: boolean;
  report(problem: Problem, operation: Call | string): void;
}

/** Text and numbers each have an order under `<`, but not a common one. */
function orderKindOf(value: unknown): 'text' | 'number' | undefined {
  const primitive = typeof value === 'object' && value !== null ? value.valueOf?.() : value;
  if (typeof primitive === 'string') return 'text';
  const isNumeric =
    typeof primitive === 'number' ||
    typeof primitive === 'bigint' ||
    typeof primitive === 'boolean';
  return isNumeric && primitive === primitive ? 'number' : undefined;
}

/** The checks on one comparator, or on the values that the default order is given. */
export class OrderAudit<T = unknown> {
  /** For the release code: the user's comparator with each answer checked, or the default as it is. */
  readonly compare: Comparator<T>;
  readonly isDefault: boolean;
  /** The comparator itself. */
  readonly raw: Comparator<T>;
  /** Where to look for an element with a finite priority, once an answer is NaN. */
  elements: (() => Iterable<T>) | undefined = undefined;
  private infiniteTies: InfiniteTies<T> | undefined = undefined;

  constructor(
    public reporter: Reporter,
    compare: Comparator<T> | null | undefined,
  ) {
    if (compare != null && typeof compare !== 'function') {
      this.report(invalidArgument(reporter.operationName, 'its comparator', compare, 'a function'));
    }
    const raw = (this.raw = compare ?? defaultCompare);
    this.isDefault = compare == null;
    this.compare = this.isDefault
      ? raw
      : (a, b) => {
          const answer = raw(a, b);
          return typeof answer === 'number' && answer === answer
            ? answer
            : this.judge(a, b, answer);
        };
  }

  report(problem: Problem): void {
    const isComparators = problem.code === 'comparator-invalid' && !this.isDefault;
    this.reporter.report(
      isComparators ? withComparator(problem, this.raw, true) : problem,
      this.reporter.operation,
    );
  }

  private get ties(): InfiniteTies<T> {
    return (this.infiniteTies ??= new InfiniteTies(this.raw, () => this.elements?.() ?? []));
  }

  /** For an answer that is no number. */
  private judge(a: T, b: T, answer: number): number {
    if (answer !== answer && this.ties.explains(a, b)) return 0;
    this.report(badAnswer(a, b, answer));
    return answer;
  }

  /** Under the default order, `value` must be comparable with `peer`, which is with the rest. */
  requireOrderable(value: T, peer: T): boolean {
    return !this.isDefault || this.requireDefaultOrder(value, peer);
  }

  private requireDefaultOrder(value: T, peer: T): boolean {
    const type = typeof value;
    if (type === typeof peer && (type === 'string' || (type === 'number' && value === value)))
      return true;
    const kind = orderKindOf(value);
    if (kind !== undefined && kind === (orderKindOf(peer) ?? kind)) return true;
    this.report(unorderable(kind ? [peer, value] : [value]));
    return false;
  }

  requireAllOrderable(values: ArrayLike<T>): void {
    if (!this.isDefault || !this.reporter.tracksIterators) return;
    for (let index = 0; index < values.length; index++)
      if (!this.requireOrderable(values[index], values[0])) return;
  }

  /**
   * Checks for a strict weak order on values that it has just sorted. O(n). A comparator that never
   * says 0, as `a < b ? -1 : 1`, passes unless `needsTies`: the sorts never ask about one.
   */
  requireConsistent(sorted: ArrayLike<T>, needsTies = this.reporter.isPedantic): boolean {
    this.requireAllOrderable(sorted);
    if (this.isDefault || !this.reporter.tracksIterators) return true;
    const relate = (a: T, b: T): Relation => this.relate(a, b, needsTies);
    const contradiction = findContradiction(sorted, relate, SMALL);
    if (contradiction) this.report(contradictoryComparator(contradiction, this.raw));
    return !contradiction;
  }

  /** As `requireConsistent`, for a few values in any order. */
  requireConsistentOn(sample: T[]): void {
    if (this.reporter.tracksIterators) this.requireConsistent(mergeSort(sample, this.compare));
  }

  requireSorted(values: ArrayLike<T>): void {
    if (!this.reporter.tracksIterators) return;
    this.requireAllOrderable(values);
    for (let index = 1; index < values.length; index++) {
      const [before, value] = [values[index - 1], values[index]];
      if (!(this.compare(value, before) < 0)) continue;
      if (!this.requireAntisymmetric(before, value, false)) return;
      return this.report(unsortedRange(this.reporter.operationName, index, before, value));
    }
  }

  /** Tells a comparator that is at fault from values that are. */
  requireAntisymmetric(a: T, b: T, needsTies: boolean): boolean {
    if (this.relate(a, b, needsTies) !== 'contradictory') return true;
    this.report(contradictoryComparator([a, b], this.raw));
    return false;
  }

  private relate(a: T, b: T, needsTies: boolean): Relation {
    const { compare } = this;
    const forward = compare(a, b);
    const backward = compare(b, a);
    if (forward < 0) return backward > 0 ? 'before' : 'contradictory';
    if (backward < 0) return forward > 0 ? 'after' : 'contradictory';
    return forward > 0 !== backward > 0 || (needsTies && forward > 0) ? 'contradictory' : 'tie';
  }
}
