import { SafeNodeIterator } from './safe-node-iterator.js';

/** The checked iterator of a list or a tree. */
export class SafeTwoWayIterator extends SafeNodeIterator {
  prev(): this {
    const { store } = this.ledger;
    const node = store.prev(this.node);
    if (this.killer() !== undefined || !store.holds(node)) this.verifyStep('prev', 'begin');
    return this.at(node).handedOutBy(this, 'prev');
  }

  protected override at(node: unknown): this {
    return new SafeTwoWayIterator(this.ledger, node) as this;
  }
}
