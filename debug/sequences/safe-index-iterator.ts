import type { RandomAccessIterator } from '../../containers/iterators.js';
import { printIndexed } from '../../containers/sequences/index-iterator.js';
import type { Show } from '../../containers/support/printing.js';
import type { Checker } from '../checker.js';
import type { Mutation } from '../mutation.js';
import { SafeCursor } from '../safe-cursor.js';
import { invalidArgument } from '../wording/argument-problems.js';
import { stepOutside } from '../wording/iterator-problems.js';
import { mayTraceCreation } from '../settings/settings.js';
import { UNTRACKED, type IndexLedger } from './index-ledger.js';
import type { Stamp } from './span.js';

/**
 * The checked iterator of a sequence with random access. `value`, `next` and `equals` spell out
 * their common case, so that a whole step fits V8's budget for inlining. A stamp that was never
 * cut vouches for its iterators without a look at the span.
 */
export class SafeIndexIterator<T> extends SafeCursor implements RandomAccessIterator<T> {
  constructor(
    private readonly ledger: IndexLedger<T>,
    /** The index, unchecked. */
    readonly offset: number,
    private readonly stamp: Stamp,
  ) {
    super();
  }

  get index(): number {
    if (!this.isAlive()) this.verifyAlive(this.call('index'));
    return this.offset;
  }

  get value(): T {
    const { store } = this.ledger;
    if (this.stamp.cut !== undefined || !(this.offset < store.size)) this.requireElement();
    return store.get(this.offset);
  }

  set value(value: T) {
    const { checker, elementRule, store } = this.ledger;
    if (!this.hasElement()) this.verifyElement(this.call('value ='));
    if (checker.running !== undefined) checker.verifyMutable(this.call('value ='));
    if (elementRule !== undefined && !elementRule.accepts(value)) {
      const problem = invalidArgument('value =', 'an element', value, elementRule.expected);
      this.report(problem, this.call('value ='));
    }
    store.set(this.offset, value);
  }

  next(): this {
    const { ledger, stamp } = this;
    const offset = this.offset + 1;
    const { start, limit } = stamp.span;
    if (!(offset > start && offset < limit && offset < ledger.store.size) || mayTraceCreation) {
      return this.moved(1, 'next');
    }
    if (stamp !== UNTRACKED) ledger.marks.mark(offset);
    return new SafeIndexIterator(ledger, offset, stamp) as this;
  }

  prev(): this {
    return this.moved(-1, 'prev');
  }

  advance(count: number): this {
    return this.moved(count, 'advance');
  }

  distanceTo(other: this): number {
    return this.gapTo(other, 'distanceTo');
  }

  equals(other: this): boolean {
    const arePristine =
      other?.ledger === this.ledger &&
      this.stamp.cut === undefined &&
      other.stamp.cut === undefined;
    return arePristine ? this.offset === other.offset : this.gapTo(other, 'equals') === 0;
  }

  isValidIn(ledger: IndexLedger<T>): boolean {
    return this.ledger === ledger && this.isAlive() && this.offset <= ledger.store.size;
  }

  isLiveEnd(): boolean {
    return this.stamp.cut === undefined && this.offset === this.ledger.store.size;
  }

  hasElement(): boolean {
    return this.isAlive() && this.offset < this.ledger.store.size;
  }

  element(): T {
    return this.ledger.store.get(this.offset);
  }

  owner(): Checker {
    return this.ledger.checker;
  }

  killer(): Mutation | undefined {
    return this.stamp.killerOf(this.offset);
  }

  following(): this {
    return this.at(this.offset + 1);
  }

  isAt(other: this): boolean {
    return this.offset === other.offset;
  }

  isAfter(other: this): boolean {
    return this.offset > other.offset;
  }

  protected printAlive(show: Show): string {
    return printIndexed(this.ledger.store, this.offset, show);
  }

  private isAlive(): boolean {
    return this.stamp.span.covers(this.offset);
  }

  private requireElement(): void {
    if (!this.hasElement()) this.verifyElement(this.call('value'));
  }

  private moved(count: number, operation: string): this {
    const target = Number.isInteger(count) ? this.offset + count : -1;
    if (!(this.isAlive() && target >= 0 && target <= this.ledger.store.size)) {
      this.verifyStep(count, operation);
    }
    return this.at(this.offset + count).handedOutBy(this, operation);
  }

  private at(offset: number): this {
    return new SafeIndexIterator(this.ledger, offset, this.ledger.stampAt(offset)) as this;
  }

  private gapTo(other: this, operation: string): number {
    if (other?.ledger === this.ledger && this.isAlive() && other.isAlive())
      return other.offset - this.offset;
    this.verifyPeer(other, this.call(operation));
    return indexOf(other) - this.offset;
  }

  private verifyStep(count: number, operation: string): void {
    const call = this.call(operation);
    if (!this.verifyAlive(call)) return;
    if (!Number.isInteger(count)) {
      return this.report(invalidArgument(operation, 'its count', count, 'an integer'), call);
    }
    const target = this.offset + count;
    this.report(stepOutside(operation, target < 0 ? 'begin' : 'end', target), call);
  }
}

/** The index that release mode would use, whatever `position` is. */
export function indexOf<T>(position: RandomAccessIterator<T>): number {
  return position instanceof SafeIndexIterator ? position.offset : position.index;
}
