import { isLinked, isNativeArray, sliceFrom, sliceOf } from '../../containers/algorithms/inputs.js';
import {
  IndexSlice,
  NodeSlice,
  type Origin,
  type Slice,
} from '../../containers/algorithms/slice.js';
import { Container } from '../../containers/container.js';
import { Cursor } from '../../containers/cursor.js';
import { IteratorRange } from '../../containers/range.js';
import type { Comparator } from '../../containers/support/compare.js';
import { Budget } from '../budget.js';
import { CheckedContainer } from '../checked-container.js';
import { CheckedRange, verifyRange } from '../checked-range.js';
import type { Checker } from '../checker.js';
import { OrderAudit, type Reporter } from '../ordering/order-audit.js';
import { SafeCursor } from '../safe-cursor.js';
import { currentMode } from '../settings/settings.js';
import type { Call } from '../violations/call.js';
import type { Problem } from '../violations/problem.js';
import { report } from '../violations/report.js';
import { indexOutOfRange, invalidArgument } from '../wording/argument-problems.js';
import { backwardRange, foreignIterator, outsideRange } from '../wording/iterator-problems.js';
import { CheckedArray } from './checked-array.js';

/** By store and not by comparator, which may be a new closure on every call. */
const budgets = new WeakMap<object, Budget>();

export function checkerOf(origin: unknown): Checker | undefined {
  if (origin instanceof SafeCursor) return origin.owner();
  return origin instanceof CheckedContainer ? origin.$checker : undefined;
}

/** The checks of one call of an algorithm. Its containers are locked against change until `end`. */
export class Audit implements Reporter {
  private mode = currentMode();
  private subject: Checker | undefined = undefined;
  private locked: Checker[] | undefined = undefined;

  constructor(readonly operation: Call) {}

  get operationName(): string {
    return this.operation.name;
  }

  get tracksIterators(): boolean {
    return this.mode !== 'assertions';
  }

  get isPedantic(): boolean {
    return this.mode === 'pedantic';
  }

  report(problem: Problem): void {
    report(problem, this.operation.entry, this.subject?.describe());
  }

  reject(role: string, value: unknown, expected: string): void {
    this.report(invalidArgument(this.operationName, role, value, expected));
  }

  input(source: unknown): Slice<unknown> {
    const slice = isNativeArray(source)
      ? sliceFrom(CheckedArray.of(source))
      : this.sliceOfOurs(source);
    slice.call = this.operation;
    const checker = checkerOf(slice.origin);
    if (checker && !this.subject) {
      this.subject = checker;
      // A container keeps the mode that it was built under. An array's iterators have none.
      if (!(slice.origin.$store instanceof CheckedArray)) this.mode = checker.mode;
    }
    this.lock(checker);
    return slice;
  }

  mutable(source: unknown): Slice<unknown> {
    const slice = this.input(source);
    this.requireWritable(slice.origin, source);
    return slice;
  }

  requireWritable(origin: Origin, argument: unknown): void {
    const checker = checkerOf(origin);
    if (checker && !this.locked?.includes(checker)) checker.verifyMutable(this.operation);
    if (isLinked(origin.$store) && origin.$store.view !== 'value') {
      this.reject(
        'a place to write',
        argument,
        'a sequence or an array: a map or set keeps its own order',
      );
    }
  }

  callback<F>(callback: F): F {
    if (typeof callback !== 'function') this.reject('its callback', callback, 'a function');
    return callback;
  }

  order(compare: unknown): OrderAudit {
    return new OrderAudit(this, compare as Comparator<unknown> | undefined);
  }

  /** The index in `slice` of an iterator or a number. */
  position(slice: Slice<unknown>, position: unknown): number {
    if (typeof position === 'number') {
      if (!(Number.isInteger(position) && position >= 0 && position <= slice.length)) {
        this.report(indexOutOfRange(this.operationName, position, slice.length + 1));
      }
      return position;
    }
    if (!(position instanceof Cursor)) {
      this.reject('a position', position, 'an iterator or an index');
      return 0;
    }
    if (position instanceof SafeCursor) {
      if (!position.verifyAlive(this.operation)) return 0;
      if (position.$store !== slice.origin.$store && !position.mayHaveMoved()) {
        this.report(foreignIterator(this.operationName, position.owner().describe()));
        return 0;
      }
    }
    const index = slice.indexOf(position.$place);
    if (index < 0) this.report(outsideRange(this.operationName));
    return index;
  }

  /** Whether an O(n) check of `slice` may run now. */
  canAfford(slice: Slice<unknown>, cost = slice.length): boolean {
    if (!this.tracksIterators) return false;
    const store = slice.origin.$store;
    let budget = budgets.get(store);
    if (!budget) budgets.set(store, (budget = new Budget()));
    return budget.allows(cost, this.isPedantic);
  }

  lock(checker: Checker | undefined): void {
    if (!checker || checker.running !== undefined) return;
    checker.running = this.operation;
    (this.locked ??= []).push(checker);
  }

  end(): void {
    for (let checker; (checker = this.locked?.pop());) checker.running = undefined;
  }

  private sliceOfOurs(source: unknown): Slice<unknown> {
    if (source instanceof CheckedRange) return this.sliceOfRange(source);
    if (source instanceof CheckedContainer) source.$checker.verifyUsable(this.operation);
    if (!(source instanceof IteratorRange || (source instanceof Container && 'begin' in source))) {
      this.reject(
        'a range',
        source,
        'a container with iterators, an array, a typed array or a range(first, last)',
      );
    }
    return sliceOf(source);
  }

  private sliceOfRange(range: CheckedRange): Slice<unknown> {
    const { first, last } = range;
    const isValid = verifyRange(first, last, this.operation);
    if (first.bucket !== undefined)
      this.reject('a range', range, 'a range of the whole container, not of one bucket');
    const slice = sliceOf(range);
    if (!isValid || slice instanceof IndexSlice) return slice;
    // Whether `last` follows `first` shows only on a walk, which a short search must not pay for.
    return new WatchedNodeSlice(first, first.$place, last.$place, () =>
      this.report(backwardRange(this.operationName)),
    );
  }
}

class WatchedNodeSlice extends NodeSlice<unknown> {
  constructor(
    origin: Origin,
    first: unknown,
    last: unknown,
    private readonly onOverrun: () => void,
  ) {
    super(origin, first, last);
  }

  protected override reachedEnd(node: unknown): void {
    if (node !== this.last) this.onOverrun();
  }
}
