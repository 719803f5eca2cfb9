import { Cursor } from '../../../containers/cursor.js';
import type { ReadonlyForwardIterator } from '../../../containers/iterators.js';
import { Loop } from '../../../containers/loop.js';
import { IteratorRange, type Range } from '../../../containers/range.js';
import { firstKiller } from './mutation.js';
import { SafeCursor } from './safe-cursor.js';
import { callTo, type Call } from '../../reports/call.js';
import { report } from '../../reports/report.js';
import { invalidArgument } from '../../reports/invalid-argument.js';
import { backwardRange, deadLoop, splitRange } from '../wording/iterator-problems.js';

/** Whether `[first, last)` is valid, as far as O(1) can tell. */
export function verifyRange(first: SafeCursor, last: SafeCursor, call: Call): boolean {
  if (!first.verifyPeer(last, call)) return false;
  if (!first.isAfter(last)) return true;
  first.report(backwardRange(call.name), call);
  return false;
}

export class CheckedRange {
  constructor(
    readonly first: SafeCursor,
    readonly last: SafeCursor,
  ) {}

  [Symbol.iterator](): Iterator<unknown> {
    return new RangeLoop(this.first, this.last, verifyRange(this.first, this.last, ITERATE));
  }
}

/** Holds the current position and the range's end, as C++'s range-for does. */
class RangeLoop extends Loop<unknown> {
  private started = false;
  private done = false;

  constructor(
    private position: SafeCursor,
    private readonly last: SafeCursor,
    private readonly wasValid: boolean,
  ) {
    super();
  }

  next(): IteratorResult<unknown> {
    if (!this.done) this.step();
    return { done: this.done, value: this.done ? undefined : this.position.element() };
  }

  private step(): void {
    const killer = firstKiller(this.position.killer(), this.last.killer());
    if (killer) this.last.report(deadLoop(this.last.owner().kind, killer), STEP);
    else if (this.isSplit() && this.wasValid) this.last.report(splitRange(), STEP);
    else this.last.verifyAlive(STEP);
    if (this.started) this.position = this.position.following();
    this.started = true;
    const arrived = this.position.isAt(this.last);
    this.done = arrived || !this.position.hasElement();
    if (!this.done) this.position.meet(STEP);
    else if (!arrived && !killer) this.last.report(backwardRange('for…of'), STEP);
  }

  private isSplit(): boolean {
    const { position, last } = this;
    return position.owner() !== last.owner() && !position.mayHaveMoved() && !last.mayHaveMoved();
  }
}

const ITERATE = /* @__PURE__ */ callTo(CheckedRange.prototype, 'for…of');
const STEP: Call = {
  name: 'for…of',
  entry: /* @__PURE__ */ callTo(RangeLoop.prototype, 'next').entry,
};

export function range<I extends ReadonlyForwardIterator<unknown>>(first: I, last: I): Range<I> {
  const call = { name: 'range', entry: range };
  if (first instanceof SafeCursor) {
    verifyRange(first, last as unknown as SafeCursor, call);
    if (last instanceof SafeCursor) return new CheckedRange(first, last) as unknown as Range<I>;
  } else if (last instanceof SafeCursor) {
    last.verifyPeer(first, call);
  } else if (!(first instanceof Cursor && last instanceof Cursor)) {
    const stray = first instanceof Cursor ? last : first;
    report(invalidArgument('range', 'a position', stray, 'two iterators of one container'), range);
  }
  return new IteratorRange(first, last);
}
