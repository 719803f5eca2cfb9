import { ArrayOrigin } from '../../../containers/algorithms/array-origin.js';
import {
  isLinked,
  isNativeArray,
  isOnlyIterable,
  sliceFrom,
  sliceOf,
} from '../../../containers/algorithms/inputs.js';
import {
  IndexSlice,
  NodeSlice,
  type Origin,
  type Slice,
} from '../../../containers/algorithms/slice.js';
import { Container } from '../../../containers/container.js';
import { Cursor } from '../../../containers/cursor.js';
import type { Mode } from '../../../containers/options.js';
import { IteratorRange } from '../../../containers/range.js';
import type { Comparator } from '../../../containers/support/compare.js';
import { CheckedContainer } from '../base/checked-container.js';
import { CheckedRange, verifyRange } from '../base/checked-range.js';
import type { Checker } from '../base/checker.js';
import { OrderAudit, type Reporter } from '../../ordering/order-audit.js';
import { SafeCursor } from '../base/safe-cursor.js';
import { currentMode } from '../../reports/settings.js';
import type { Call } from '../../reports/call.js';
import type { Problem } from '../../reports/problem.js';
import { report } from '../../reports/report.js';
import {
  bucketRange,
  describeArray,
  inArgument,
  shrunkenRange,
  type Argument,
} from '../wording/algorithm-problems.js';
import { invalidArgument } from '../../reports/invalid-argument.js';
import { indexOutOfRange } from '../wording/argument-problems.js';
import { backwardRange, foreignIterator, outsideRange } from '../wording/iterator-problems.js';
import { CheckedArray } from './checked-array.js';
import { holderOf } from './overlap.js';
import { collectArray } from '../../../containers/sequences/collect-array.js';
import { MAX_ARRAY_LENGTH } from '../../../containers/support/limits.js';
import { IndexLedger } from '../sequences/index-ledger.js';

export function checkerOf(origin: unknown): Checker | undefined {
  // A container comes first: a test that it fails is slow, for the proxy among its prototypes.
  if (origin instanceof CheckedContainer) return origin.$checker;
  return origin instanceof SafeCursor ? origin.owner() : undefined;
}

/** The ledger of a checked sequence with random access. */
export function ledgerOf({ origin }: Slice<unknown>): IndexLedger<unknown> | undefined {
  const { $ledger } = origin as { $ledger?: unknown };
  return $ledger instanceof IndexLedger ? $ledger : undefined;
}

/** Tells the next binary search that the first `count` elements of `slice` may have changed. */
export function noteWrites(slice: Slice<unknown>, count: number): void {
  ledgerOf(slice)?.writes?.wrote(slice.placeOf(0) as number, count);
}

function describe(origin: Origin): string | undefined {
  const store = origin.$store;
  return store instanceof ArrayOrigin ? describeArray(store.array) : checkerOf(origin)?.describe();
}

/** The checks of one call of an algorithm. Its containers are locked against change until `end`. */
export class Audit implements Reporter {
  /** That of the first checked container: it keeps the mode that it was built under. */
  private ownMode: Mode | undefined = undefined;
  private subject: Origin | undefined = undefined;
  private argument: Argument | undefined = undefined;
  /** The first is kept apart, so that the usual call with one container allocates no array. */
  private locked: Checker | undefined = undefined;
  private alsoLocked: Checker[] | undefined = undefined;

  constructor(readonly operation: Call) {}

  get operationName(): string {
    return this.operation.name;
  }

  private get mode(): Mode {
    return (this.ownMode ??= currentMode());
  }

  get tracksIterators(): boolean {
    return this.mode !== 'assertions';
  }

  get isPedantic(): boolean {
    return this.mode === 'pedantic';
  }

  report(problem: Problem): void {
    const { subject, argument } = this;
    report(inArgument(problem, argument), this.operation.entry, subject && describe(subject));
  }

  /** Makes the reports that follow describe the container of `origin`, and name `argument`. */
  turnTo(origin: Origin | undefined, argument?: Argument): void {
    this.subject = origin;
    this.argument = argument;
  }

  reject(role: string, value: unknown, expected: string): void {
    this.report(invalidArgument(this.operationName, role, value, expected));
  }

  input(source: unknown, argument?: Argument): Slice<unknown> {
    this.turnTo(undefined, argument);
    const slice = isNativeArray(source)
      ? CheckedArray.of(source).slice()
      : this.sliceOfOurs(source);
    slice.call = this.operation;
    this.subject = slice.origin;
    const checker = checkerOf(slice.origin);
    if (checker) {
      if (!(slice.origin.$store instanceof ArrayOrigin)) this.ownMode ??= checker.mode;
      this.lock(checker);
    }
    return slice;
  }

  /** As `input`, for an algorithm that needs one pass, and so takes any iterable. */
  onePass(source: unknown, argument?: Argument): Slice<unknown> {
    return this.input(
      isOnlyIterable(source) ? collectArray(source, MAX_ARRAY_LENGTH) : source,
      argument,
    );
  }

  mutable(source: unknown): Slice<unknown> {
    const slice = this.input(source);
    this.requireWritable(slice.origin, source);
    if (slice instanceof IndexSlice) noteWrites(slice, slice.length);
    return slice;
  }

  requireWritable(origin: Origin, argument: unknown): void {
    const checker = checkerOf(origin);
    if (checker && checker !== this.locked && !this.alsoLocked?.includes(checker))
      checker.verifyMutable(this.operation);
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

  order(compare: unknown, slice?: Slice<unknown>): OrderAudit {
    // Only `undefined` stands for the default in release mode, as it does for `Array`'s `sort`.
    if (compare === null) this.reject('its comparator', compare, 'a function');
    const order = new OrderAudit(this, compare as Comparator<unknown> | undefined);
    if (compare && slice) order.elements = () => slice.copy() as unknown[];
    return order;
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
    const index = slice.indexOf(position.$place);
    if (this.verifyOwn(slice.origin, position) && index < 0)
      this.report(outsideRange(this.operationName));
    return index;
  }

  lock(checker: Checker | undefined): void {
    if (!checker || checker.running !== undefined) return;
    checker.running = this.operation;
    if (this.locked) (this.alsoLocked ??= []).push(checker);
    else this.locked = checker;
  }

  end(): void {
    if (this.locked) this.locked.running = undefined;
    if (this.alsoLocked) for (const checker of this.alsoLocked) checker.running = undefined;
    this.locked = this.alsoLocked = undefined;
  }

  /** Whether `position` is alive and, as far as can be told, in the container of `origin`. */
  private verifyOwn(origin: Origin, position: Cursor): boolean {
    const isChecked = position instanceof SafeCursor;
    if (isChecked && !position.verifyAlive(this.operation)) return false;
    if (holderOf(position) === holderOf(origin)) return true;
    // An untracked iterator is not told when its node moves to another container.
    if (
      isChecked
        ? position.mayHaveMoved()
        : isLinked(position.$store) && isLinked(origin.$store) && !checkerOf(origin)
    )
      return true;
    if (origin instanceof SafeCursor && origin.mayHaveMoved()) return true;
    this.report(foreignIterator(this.operationName, describe(position)));
    return false;
  }

  private sliceOfOurs(source: unknown): Slice<unknown> {
    if (source instanceof CheckedContainer && 'begin' in source) {
      source.$verifyUsable(this.operation);
      return sliceFrom(source as unknown as Origin);
    }
    if (source instanceof CheckedRange || source instanceof IteratorRange)
      return this.sliceOfRange(source);
    if (!(source instanceof Container && 'begin' in source)) {
      this.reject(
        'a range',
        source,
        'a container with iterators, an array, a typed array or a range(first, last)',
      );
    }
    return sliceOf(source);
  }

  private sliceOfRange(range: { first: Cursor; last: Cursor }): Slice<unknown> {
    const { first, last } = range;
    this.subject = first;
    const isValid =
      range instanceof CheckedRange
        ? verifyRange(range.first, range.last, this.operation)
        : this.verifyOwn(first, last);
    if (first instanceof SafeCursor && first.bucket !== undefined) {
      this.report(bucketRange(this.operationName));
    }
    const slice = sliceOf(range);
    if (!isValid) return slice;
    if (slice instanceof IndexSlice) {
      // Untracked iterators, such as an array's, may have been left behind by a removal.
      const to = last.$place as number;
      if (to < slice.from) this.report(backwardRange(this.operationName));
      else if (slice.from < 0 || to > first.$store.size)
        this.report(shrunkenRange(this.operationName));
      return slice;
    }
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
