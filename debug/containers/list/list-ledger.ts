import { withBefore, type ForwardStore } from '../../../containers/list/forward-store.js';
import { ListStore, type ListNode } from '../../../containers/list/list-store.js';
import { TagLedger } from '../linked/tag-ledger.js';

/** A list that tells its ledger of every node that it erases or takes over. */
class TrackedList extends ListStore {
  constructor(private readonly ledger: TagLedger) {
    super();
  }

  override erase(node: ListNode): void {
    if (node.isElement) this.ledger.invalidate(node, 'removed');
    super.erase(node);
  }

  protected override transfer(
    position: ListNode,
    source: TrackedList,
    first: ListNode,
    last: ListNode,
    count: number,
  ): void {
    const fits = this.size + count <= this.maxSize;
    if (source !== this && count > 0 && fits) {
      if (count === source.size) this.ledger.receiveAll(source.ledger);
      else
        for (let node = first; node !== last && node.isElement; node = node.next)
          this.ledger.receive(node, source.ledger);
    }
    super.transfer(position, source, first, last, count);
  }
}

export class ListLedger extends TagLedger {
  readonly store: TrackedList = new TrackedList(this);
}

const TrackedForwardList = /* @__PURE__ */ withBefore(TrackedList);

export class ForwardLedger extends TagLedger {
  readonly store: ForwardStore = new TrackedForwardList(this);

  override get edges(): unknown[] {
    return [this.store.end, this.store.before];
  }
}
