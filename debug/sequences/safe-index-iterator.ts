import type { RandomAccessIterator } from '../../containers/iterators.js';
import { printIndexed } from '../../containers/sequences/index-iterator.js';
import type { Show } from '../../containers/support/printing.js';
import type { Checker } from '../checker.js';
import type { Mutation } from '../mutation.js';
import { SafeCursor } from '../safe-cursor.js';
import { invalidArgument } from '../wording/argument-problems.js';
import { stepOutside } from '../wording/iterator-problems.js';
import type { IndexLedger } from './index-ledger.js';
import type { Stamp } from './span.js';

/** The checked iterator of a sequence with random access. */
export class SafeIndexIterator<T> extends SafeCursor implements RandomAccessIterator<T> {
  private readonly stamp: Stamp;

  constructor(
    private readonly ledger: IndexLedger<T>,
    /** The index, unchecked. */
    readonly offset: number,
  ) {
    super();
    this.stamp = ledger.stampAt(offset);
  }

  get index(): number {
    if (!this.isAlive()) this.verifyAlive(this.call('index'));
    return this.offset;
  }

  get value(): T {
    if (!this.hasElement()) this.verifyElement(this.call('value'));
    return this.element();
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
    if (!this.hasElement()) this.verifyStep(1, 'next');
    return this.following().handedOutBy(this, 'next');
  }

  prev(): this {
    return this.moved(-1, 'prev');
  }

  advance(count: number): this {
    return this.moved(count, 'advance');
  }

  distanceTo(other: this): number {
    if (!this.isPeer(other)) this.verifyPeer(other, this.call('distanceTo'));
    return indexOf(other) - this.offset;
  }

  equals(other: this): boolean {
    if (this.isPeer(other)) return this.isAt(other);
    this.verifyPeer(other, this.call('equals'));
    return this.offset === indexOf(other);
  }

  isValidIn(ledger: IndexLedger<T>): boolean {
    return this.ledger === ledger && this.isAlive() && this.offset <= ledger.store.size;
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
    return new SafeIndexIterator(this.ledger, this.offset + 1) as this;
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

  private isPeer(other: this): boolean {
    return other?.ledger === this.ledger && this.isAlive() && other.isAlive();
  }

  private moved(count: number, operation: string): this {
    const target = Number.isInteger(count) ? this.offset + count : -1;
    if (!(this.isAlive() && target >= 0 && target <= this.ledger.store.size)) {
      this.verifyStep(count, operation);
    }
    const moved = new SafeIndexIterator(this.ledger, this.offset + count) as this;
    return moved.handedOutBy(this, operation);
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
