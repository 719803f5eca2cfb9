import type { RandomAccessIterator } from '../../../containers/iterators.js';
import { printIndexed } from '../../../containers/sequences/index-iterator.js';
import type { Indexed } from '../../../containers/sequences/indexed-store.js';
import type { Show } from '../../../containers/support/printing.js';
import type { Checker } from '../base/checker.js';
import type { Mutation } from '../base/mutation.js';
import { SafeCursor } from '../base/safe-cursor.js';
import { invalidArgument } from '../../reports/invalid-argument.js';
import { stepOutside } from '../wording/iterator-problems.js';
import { creation } from '../../reports/settings.js';
import { UNTRACKED, type IndexLedger } from './index-ledger.js';
import type { Stamp } from './live-run.js';

/**
 * The checked iterator of a sequence with random access. `value`, `next` and `equals` spell out
 * their common case, so that a whole step fits V8's budget for inlining. A stamp that was never
 * cut vouches for its iterators without a look at the run.
 */
export class SafeIndexIterator<T> extends SafeCursor implements RandomAccessIterator<T> {
  constructor(
    private readonly ledger: IndexLedger<T>,
    private readonly position: number,
    private readonly stamp: Stamp,
  ) {
    super();
  }

  get $store(): Indexed<T> {
    return this.ledger.store;
  }

  get $ledger(): IndexLedger<T> {
    return this.ledger;
  }

  /** The index, unchecked. */
  get $place(): number {
    return this.position - this.ledger.store.origin;
  }

  get index(): number {
    if (!this.isAlive()) this.verifyAlive(this.call('index'));
    return this.$place;
  }

  get value(): T {
    const { store, isInArena } = this.ledger;
    const index = this.position - store.origin;
    if (this.stamp.cut !== undefined || !(index >>> 0 < store.size) || isInArena)
      this.requireElement();
    return store.get(index);
  }

  set value(value: T) {
    const { checker, elementRule, store } = this.ledger;
    if (!this.hasElement()) this.verifyElement(this.call('value ='));
    if (checker.running !== undefined || checker.arena?.wasSwept)
      checker.verifyMutable(this.call('value ='));
    if (elementRule !== undefined && !elementRule.accepts(value)) {
      const problem = invalidArgument('value =', 'an element', value, elementRule.expected);
      this.report(problem, this.call('value ='));
    }
    store.set(this.$place, value);
    this.ledger.writes?.wrote(this.$place, 1);
  }

  next(): this {
    const { ledger, stamp } = this;
    const position = this.position + 1;
    const { run } = stamp;
    const { store } = ledger;
    if (
      !(position > run.start && position < run.limit && position - store.origin < store.size) ||
      creation.mayBeTraced
    ) {
      return this.moved(1, 'next');
    }
    if (stamp !== UNTRACKED) ledger.marks.mark(position);
    return new SafeIndexIterator(ledger, position, stamp) as this;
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
    return arePristine ? this.position === other.position : this.gapTo(other, 'equals') === 0;
  }

  isValidIn(ledger: IndexLedger<T>): boolean {
    return this.ledger === ledger && this.isAlive() && this.$place >>> 0 <= ledger.store.size;
  }

  hasElement(): boolean {
    return this.isAlive() && this.$place >>> 0 < this.ledger.store.size;
  }

  element(): T {
    return this.ledger.store.get(this.$place);
  }

  owner(): Checker {
    return this.ledger.checker;
  }

  killer(): Mutation | undefined {
    return this.stamp.killerOf(this.position);
  }

  following(): this {
    return this.at(this.$place + 1);
  }

  isAt(other: this): boolean {
    return this.position === other.position;
  }

  isAfter(other: this): boolean {
    return this.position > other.position;
  }

  protected printAlive(show: Show): string {
    return printIndexed(this.ledger.store, this.$place, show);
  }

  private isAlive(): boolean {
    return this.stamp.run.covers(this.position);
  }

  private requireElement(): void {
    if (!this.hasElement()) this.verifyElement(this.call('value'));
    else if (this.ledger.isInArena) this.verifyAlive(this.call('value'));
  }

  private moved(count: number, operation: string): this {
    const target = Number.isInteger(count) ? this.$place + count : -1;
    if (!(this.isAlive() && target >= 0 && target <= this.ledger.store.size)) {
      this.verifyStep(count, operation);
    }
    return this.at(this.$place + count).handedOutBy(this, operation);
  }

  protected at(index: number): this {
    const { ledger } = this;
    return new SafeIndexIterator(
      ledger,
      ledger.store.origin + index,
      ledger.stampAt(index),
    ) as this;
  }

  private gapTo(other: this, operation: string): number {
    if (other?.ledger === this.ledger && this.isAlive() && other.isAlive())
      return other.position - this.position;
    this.verifyPeer(other, this.call(operation));
    return indexOf(other) - this.$place;
  }

  private verifyStep(count: number, operation: string): void {
    const call = this.call(operation);
    if (!this.verifyAlive(call)) return;
    if (!Number.isInteger(count)) {
      return this.report(invalidArgument(operation, 'its count', count, 'an integer'), call);
    }
    const target = this.$place + count;
    this.report(stepOutside(operation, target < 0 ? 'begin' : 'end', target), call);
  }
}

/** The index that release mode would use, whatever `position` is. */
export function indexOf<T>(position: RandomAccessIterator<T>): number {
  return position instanceof SafeIndexIterator ? position.$place : position.index;
}
