import type { View } from '../../../containers/linked/linked-store.js';
import { NodeLoop } from '../../../containers/linked/node-loop.js';
import type { Direction } from '../../../containers/loop.js';
import { firstKiller } from '../base/mutation.js';
import { callTo, type Call } from '../../reports/call.js';
import { deadLoop, loopLostElement } from '../wording/iterator-problems.js';
import type { NodeLedger, NodeLife } from './node-ledger.js';

/** A checked `for…of`. It holds its current position and `end()`, as C++'s range-for does. */
export class SafeNodeLoop<T> extends NodeLoop<T> {
  private end: NodeLife | undefined;
  private current: NodeLife | undefined = undefined;
  private isPaused = false;
  /** Whether the program has looped over this very object, and so may still hold it. */
  private isKnown = false;

  constructor(
    private readonly ledger: NodeLedger,
    direction: Direction = 1,
    view?: View,
    private readonly call: Call = STEP,
  ) {
    super(ledger.store, direction, view);
    this.end = ledger.enter(ledger.store.end);
  }

  override next(): IteratorResult<T> {
    const { ledger } = this;
    const { current } = this;
    if (this.isPaused) this.setPaused(false);
    const killer = firstKiller(current?.killer, this.end?.killer);
    if (killer !== undefined || (current !== undefined && current.home.ledger !== ledger)) {
      const { kind } = ledger.checker;
      ledger.checker.report(killer ? deadLoop(kind, killer) : loopLostElement(kind), this.call);
      this.leaveAll();
    }
    this.leaveCurrent();
    const result = super.next();
    if (this.done) return this.leaveAll();
    ledger.meet(this.node, this.call);
    this.end ??= ledger.enter(ledger.store.end);
    this.current = ledger.enter(this.node);
    return result;
  }

  override [Symbol.iterator](): this {
    this.isKnown = this.call === STEP;
    return this;
  }

  /** Leaving early. As with a `Map`'s iterator, the loop can still be taken up again. */
  override return(): IteratorResult<T> {
    if (this.call !== STEP) return this.leaveAll();
    if (!this.isPaused && !(this.isKnown && this.ledger.checker.holdsLoop())) this.setPaused(true);
    return { done: true, value: undefined };
  }

  private setPaused(isPaused: boolean): void {
    this.isPaused = isPaused;
    for (const life of [this.current, this.end]) {
      if (life === undefined) continue;
      life.hasPausedLoop = true;
      life.runningLoops += isPaused ? -1 : 1;
    }
  }

  private leaveAll(): IteratorResult<T> {
    this.leaveCurrent();
    if (this.end) this.ledger.leave(this.ledger.store.end, this.end);
    this.end = undefined;
    return { done: true, value: undefined };
  }

  private leaveCurrent(): void {
    this.current?.home.ledger.leave(this.node, this.current);
    this.current = undefined;
  }
}

const STEP: Call = {
  name: 'for…of',
  entry: /* @__PURE__ */ callTo(SafeNodeLoop.prototype, 'next').entry,
};
