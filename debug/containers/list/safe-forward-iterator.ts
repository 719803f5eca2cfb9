import type { ForwardStore } from '../../../containers/list/forward-store.js';
import type { Call } from '../../reports/call.js';
import { SafeNodeIterator } from '../linked/safe-node-iterator.js';
import { noElement } from '../wording/iterator-problems.js';

/** The checked iterator of a `ForwardList`, which may also stand before the first element. */
export class SafeForwardIterator extends SafeNodeIterator {
  override verifyElement(call: Call): void {
    if (!this.isBeforeBegin) super.verifyElement(call);
    else if (this.verifyAlive(call)) this.report(noElement(call.name, 'beforeBegin()'), call);
  }

  protected override verifyStep(operation: string, edge: 'begin' | 'end'): void {
    if (this.isBeforeBegin) this.verifyAlive(this.call(operation));
    else super.verifyStep(operation, edge);
  }

  protected override at(node: unknown): this {
    return new SafeForwardIterator(this.ledger, node) as this;
  }

  private get isBeforeBegin(): boolean {
    return this.node === (this.$store as ForwardStore).before;
  }
}
