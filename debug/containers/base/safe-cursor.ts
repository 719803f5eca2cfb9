import { Cursor } from '../../../containers/cursor.js';
import type { Show } from '../../../containers/support/printing.js';
import type { Checker } from './checker.js';
import type { Mutation } from './mutation.js';
import { creation, settings } from '../../reports/settings.js';
import { callTo, type Call } from '../../reports/call.js';
import type { Problem } from '../../reports/problem.js';
import { captureTrace, type Trace } from '../../reports/trace.js';
import { invalidArgument } from '../../reports/invalid-argument.js';
import {
  deadIterator,
  foreignBucket,
  foreignIterator,
  noElement,
} from '../wording/iterator-problems.js';
import { showOperation } from '../../reports/operations.js';

const creationTraces = new WeakMap<SafeCursor, Trace>();

/**
 * Base of the checked iterators. A subclass tests the common case itself, in a compare or two, and
 * comes here only to find out what is wrong.
 */
export abstract class SafeCursor extends Cursor {
  /** The checker of the container that holds this position now. */
  abstract owner(): Checker;
  /** The first mutation that killed this iterator, if one did. */
  abstract killer(): Mutation | undefined;
  /** The following position, unchecked. */
  abstract following(): this;
  /** Whether both stand at one position, unchecked. */
  abstract isAt(other: this): boolean;
  /** Whether `other` is known to come earlier. Only random access can tell in O(1). */
  abstract isAfter(other: this): boolean;
  /** A new iterator of this kind, at an index or a node of the same container. */
  protected abstract at(place: unknown): this;
  protected abstract printAlive(show: Show): string;

  /** The bucket that this iterator is confined to, if any. */
  get bucket(): number | undefined {
    return undefined;
  }

  /** Checks the element that a loop over a range has come to. Only a key can go wrong. */
  meet(call: Call): void;
  meet(): void {}

  /** In `assertions` mode, an iterator is not told when its element moves to another container. */
  mayHaveMoved(): boolean {
    return false;
  }

  $iteratorAt(place: unknown, call: Call = this.call('next')): this {
    return this.at(place).handedOutBy(this.owner(), call);
  }

  /** Notes that the user gets this iterator from `operation` of `source`. */
  handedOutBy<Operation>(source: { call(operation: Operation): Call }, operation: Operation): this {
    return creation.mayBeTraced ? this.traceCreation(source.call(operation)) : this;
  }

  call(operation: string): Call {
    return callTo(Object.getPrototypeOf(this), operation);
  }

  report(problem: Problem, call: Call, checker: Checker = this.owner()): void {
    const trace = creationTraces.get(this);
    const events = { ...problem.events, created: trace && { trace } };
    checker.report({ ...problem, events }, call);
  }

  verifyAlive(call: Call): boolean {
    const killer = this.killer();
    if (killer) this.report(deadIterator(call.name, this.owner().kind, killer), call);
    else if (this.owner().arena?.wasSwept) this.owner().verifyUsable(call);
    return !killer;
  }

  verifyElement(call: Call): void {
    if (this.verifyAlive(call) && !this.hasElement()) this.report(noElement(call.name), call);
  }

  /** Whether both are alive and walk the same sequence. */
  verifyPeer(other: unknown, call: Call): boolean {
    if (!this.verifyAlive(call)) return false;
    const owner = this.mayHaveMoved() && other instanceof SafeCursor ? other.owner() : this.owner();
    return verifyPosition(other, owner, call, this.bucket);
  }

  private traceCreation({ entry }: Call): this {
    if (settings().trace === 'full' && this.owner().tracksIterators) {
      creationTraces.set(this, captureTrace(entry));
    }
    return this;
  }

  protected $print(show: Show): string {
    const killer = this.killer();
    return killer
      ? `Iterator <dead: invalidated by ${showOperation(killer.operation)}>`
      : this.printAlive(show);
  }
}

/** Whether `position` is a live iterator of the container that `checker` guards. */
export function verifyPosition(
  position: unknown,
  checker: Checker,
  call: Call,
  bucket?: number,
): boolean {
  if (position instanceof SafeCursor) {
    if (!position.verifyAlive(call)) return false;
    const owner = position.owner();
    if (owner === checker && position.bucket === bucket) return true;
    if (
      position.mayHaveMoved() &&
      owner.kind.replace('Multi', '') === checker.kind.replace('Multi', '')
    )
      return true;
    const problem =
      owner === checker
        ? foreignBucket(call.name, position.bucket, bucket)
        : foreignIterator(call.name, owner.describe());
    position.report(problem, call, checker);
  } else if (position instanceof Cursor) {
    checker.report(foreignIterator(call.name), call);
  } else {
    const expected = 'an iterator, such as one from begin() or end()';
    checker.report(invalidArgument(call.name, 'a position', position, expected), call);
  }
  return false;
}
