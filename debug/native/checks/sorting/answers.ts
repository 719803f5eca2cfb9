// What a comparator's answers show, with no call but those that the sort makes anyway.
import { booleanComparator } from '../../../ordering/order-problems.js';
import type { Problem } from '../../../reports/problem.js';
import type { SiteLabel } from '../../../reports/trace.js';
import type { Method } from '../../support/intrinsics.js';
import { convertsByItself, isArray, isObject } from '../../support/values.js';
import { shapeOf } from './comparators.js';
import { isOneSided, latest, type Failure } from './differences.js';
import {
  keyFunction,
  missingKey,
  neverANumber,
  neverBefore,
  noReturn,
  randomComparator,
} from './wording.js';

function isNoNumber(answer: unknown): boolean {
  if (typeof answer === 'string') return +answer !== +answer;
  // A promise is for `async-callback` to report.
  return isObject(answer) && !convertsByItself(answer) && (isArray(answer) || !('then' in answer));
}

/** Hears each answer of one sort. */
export class Answers {
  sawNaN = false;
  /** Known at once, while a throw still leaves the array as it was. */
  problem: Problem | undefined = undefined;
  private count = 0;
  private unusable = 0;
  private missing = 0;
  private example: unknown = undefined;
  private failure: Failure | undefined = undefined;
  private keyless: Failure | undefined = undefined;
  /** The latest subtraction that told two elements apart. */
  private decisive: SiteLabel | undefined = undefined;
  private readonly takesOne: boolean;

  constructor(private readonly compare: Method) {
    this.takesOne = compare.length === 1;
  }

  ask(a: unknown, b: unknown): unknown {
    const { compare } = this;
    latest.site = latest.failure = undefined;
    const answer = compare(a, b);
    if (this.count++ === 0 || this.takesOne) this.problem ??= this.judgeShape(answer);
    if (typeof answer !== 'number' || answer !== answer) this.hearOdd(answer, a, b);
    else if (answer !== 0 && latest.site !== undefined) this.hearDecisive(latest.site);
    return answer;
  }

  /** After the sort. If no answer was of any use, it has moved nothing. */
  verdict(): Problem | undefined {
    if (this.count === 0) return undefined;
    if (this.missing === this.count)
      return shapeOf(this.compare).lacksReturn ? noReturn() : undefined;
    return this.unusable === this.count ? neverANumber(this.example, this.failure) : undefined;
  }

  private judgeShape(answer: unknown): Problem | undefined {
    const mayBeRandom = typeof answer === 'number' && this.count === 1;
    if (!this.takesOne && !mayBeRandom && typeof answer !== 'boolean') return undefined;
    const shape = shapeOf(this.compare);
    if (shape.isRandom) return randomComparator();
    if (shape.isNeverNegative && !this.takesOne) return neverBefore();
    const isBeyondSigns = typeof answer === 'number' && (answer > 1 || answer < -1);
    if (shape.key === 'property' ? answer : shape.key === 'computed' && isBeyondSigns)
      return keyFunction();
    return typeof answer === 'boolean' && shape.answersBooleans ? booleanComparator() : undefined;
  }

  private hearOdd(answer: unknown, a: unknown, b: unknown): void {
    const { failure } = latest;
    if (answer === undefined) {
      this.missing++;
    } else if (answer !== answer) {
      this.sawNaN = true;
      const areWords =
        isNoNumber(typeof a === 'string' && a) && isNoNumber(typeof b === 'string' && b);
      if (failure || (areWords && latest.site === undefined)) this.hearUnusable(answer, a, b);
      this.failure ??= failure;
      if (failure && isOneSided(failure)) this.keyless = failure;
      if (this.decisive) this.hearDecisive(this.decisive);
    } else if (isNoNumber(answer)) {
      this.hearUnusable(answer, a, b);
    }
  }

  private hearUnusable(answer: unknown, a: unknown, b: unknown): void {
    this.unusable++;
    this.example = answer;
    // The same element twice is a tie, whatever is said of it.
    if (a === b) this.unusable = --this.count === 0 ? 0 : this.unusable - 1;
  }

  /** A key that ties with two that differ is a contradiction. */
  private hearDecisive(site: SiteLabel): void {
    this.decisive = site;
    if (this.keyless?.site === site) this.problem ??= missingKey(this.keyless);
  }
}
