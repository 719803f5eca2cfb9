import { ListNode, type ListStore } from './list-store.js';

/** A list with one more position, which comes before its first element. */
export interface ForwardStore extends ListStore {
  readonly before: ListNode;
}

/** A mixin, since the checked list's store has a class of its own. */
export function withBefore<Args extends unknown[]>(
  Base: new (...args: Args) => ListStore,
): new (...args: Args) => ForwardStore {
  return class extends Base {
    readonly before = new ListNode(undefined, false);

    override next(node: ListNode): ListNode {
      return node === this.before ? this.end.next : node.next;
    }
  };
}

/** Moves to just after `position`: all of `source`; or the node after `before`; or those between `before` and `last`. */
export function spliceAfter(
  store: ForwardStore,
  position: ListNode,
  source: ForwardStore,
  before?: ListNode,
  last?: ListNode,
): void {
  store.splice(store.next(position), source, before && source.next(before), last);
}
