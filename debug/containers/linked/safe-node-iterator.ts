import { countNodes, read, type LinkedStore } from '../../../containers/linked/linked-store.js';
import { printNode } from '../../../containers/linked/node-iterator.js';
import type { Show } from '../../../containers/support/printing.js';
import type { Checker } from '../base/checker.js';
import type { Mutation } from '../base/mutation.js';
import { SafeCursor } from '../base/safe-cursor.js';
import { callTo, type Call } from '../../reports/call.js';
import { stepOutside } from '../wording/iterator-problems.js';
import { writeThroughSetIterator } from '../wording/key-problems.js';
import type { NodeLedger, NodeLife } from './node-ledger.js';

/** The checked iterator of a container of nodes. */
export class SafeNodeIterator extends SafeCursor {
  private readonly life: NodeLife;

  constructor(
    ledger: NodeLedger,
    readonly node: unknown,
  ) {
    super();
    this.life = ledger.handOut(node);
  }

  get $store(): LinkedStore {
    return this.ledger.store;
  }

  get $place(): unknown {
    return this.node;
  }

  get key(): unknown {
    this.requireReadable(READ_KEY);
    return this.ledger.store.keyAt(this.node);
  }

  get value(): unknown {
    this.requireReadable(READ_VALUE);
    return this.ledger.store.valueAt(this.node);
  }

  set value(value: unknown) {
    const { checker, store } = this.ledger;
    if (!this.hasElement()) this.verifyElement(WRITE_VALUE);
    if ((checker.running !== undefined && !this.mayHaveMoved()) || checker.arena?.wasSwept)
      checker.verifyMutable(WRITE_VALUE);
    if (store.view === 'key') this.report(writeThroughSetIterator(), WRITE_VALUE);
    store.setValue(this.node, value);
  }

  next(): this {
    if (!this.hasElement()) this.verifyStep('next', 'end');
    return this.following().handedOutBy(this, 'next');
  }

  equals(other: this): boolean {
    const isPeer = other instanceof SafeNodeIterator && other.isValidIn(this.ledger, this.bucket);
    if (!isPeer || this.life.killer !== undefined) this.verifyPeer(other, this.call('equals'));
    return this.node === other.node;
  }

  isValidIn(ledger: NodeLedger, bucket?: number): boolean {
    return this.life.killer === undefined && this.ledger === ledger && this.bucket === bucket;
  }

  /** Whether, dead or alive, it stands at a node of `ledger`'s store, so that to use it harms nothing. */
  standsIn(ledger: NodeLedger): boolean {
    const { store } = ledger;
    return this.ledger === ledger && (this.node === store.end || store.holds(this.node));
  }

  hasElement(): boolean {
    return this.life.killer === undefined && this.ledger.store.holds(this.node);
  }

  element(): unknown {
    return read(this.ledger.store, this.node);
  }

  override meet(call: Call): void {
    this.ledger.meet(this.node, call);
  }

  owner(): Checker {
    return this.ledger.checker;
  }

  killer(): Mutation | undefined {
    return this.life.killer;
  }

  following(): this {
    return this.at(this.ledger.store.next(this.node));
  }

  isAt(other: this): boolean {
    return this.node === other.node;
  }

  isAfter(other: this): boolean {
    if (this.ledger.isAfter(this.node, other.node)) return true;
    if (!this.owner().isPedantic || this.bucket !== undefined) return false;
    return countNodes(this.ledger.store, this.node, other.node) < 0;
  }

  override mayHaveMoved(): boolean {
    return this.ledger.hasGivenNodes && this.ledger.isUntracked(this.life);
  }

  protected at(node: unknown): this {
    return new SafeNodeIterator(this.ledger, node) as this;
  }

  protected get ledger(): NodeLedger {
    return this.life.home.ledger;
  }

  protected printAlive(show: Show): string {
    return printNode(this.ledger.store, this.node, show);
  }

  protected verifyStep(operation: string, edge: 'begin' | 'end'): void {
    const call = this.call(operation);
    if (this.verifyAlive(call)) this.report(stepOutside(operation, edge), call);
  }

  private requireReadable(call: Call): void {
    if (this.hasElement()) this.meet(call);
    else this.verifyElement(call);
  }
}

const READ_KEY = /* @__PURE__ */ callTo(SafeNodeIterator.prototype, 'key');
const READ_VALUE = /* @__PURE__ */ callTo(SafeNodeIterator.prototype, 'value');
const WRITE_VALUE = /* @__PURE__ */ callTo(SafeNodeIterator.prototype, 'value =');
