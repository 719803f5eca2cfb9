import type { Direction } from '../../../containers/loop.js';
import { IndexLoop } from '../../../containers/sequences/index-loop.js';
import { callTo, type Call } from '../../reports/call.js';
import { deadLoop } from '../wording/iterator-problems.js';
import { UNTRACKED, type IndexLedger } from './index-ledger.js';
import type { Stamp } from './live-run.js';

/** A checked `for…of`. It holds the stamp of `end()`, whose run also tells of its current position. */
export class SafeIndexLoop<T> extends IndexLoop<T> {
  private end: Stamp;
  private isRunning = true;
  /** Whether the program has looped over this very object, and so may still hold it. */
  private isKnown = false;
  private readonly start: number;

  constructor(
    private readonly ledger: IndexLedger<T>,
    direction: Direction,
    private readonly call: Call = STEP,
  ) {
    super(ledger.store, direction);
    this.start = this.position;
    this.end = ledger.enterLoop();
  }

  override next(): IteratorResult<T> {
    if (this.end.cut !== undefined || !this.isRunning || this.ledger.isInArena) this.verifyStep();
    const result = super.next();
    if (result.done) this.finish();
    return result;
  }

  override [Symbol.iterator](): this {
    this.isKnown = this.call === STEP;
    return this;
  }

  /** Leaving early. As with an array's iterator, the loop can still be taken up again. */
  override return(): IteratorResult<T> {
    if (!(this.isKnown && this.ledger.checker.holdsLoop())) this.pause();
    return { done: true, value: undefined };
  }

  private pause(): void {
    if (this.isRunning) this.ledger.leaveLoop(this.end);
    this.isRunning = false;
  }

  private finish(): void {
    this.pause();
    this.end = UNTRACKED;
  }

  private verifyStep(): void {
    const { ledger, end } = this;
    const current = this.position === this.start ? this.start : this.position - this.direction;
    const killer = end.cut && end.killerOf(current);
    if (killer) ledger.checker.report(deadLoop(ledger.checker.kind, killer), this.call);
    else if (!this.isRunning && end !== UNTRACKED) ledger.enterLoop();
    if (ledger.checker.arena?.wasSwept) ledger.checker.verifyUsable(this.call);
    this.end = killer ? UNTRACKED : end.run.stamp;
    this.isRunning = true;
  }
}

const STEP = /* @__PURE__ */ callTo(SafeIndexLoop.prototype, 'next');
