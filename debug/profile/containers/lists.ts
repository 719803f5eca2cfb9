// `list-for-vector`.
import type { ListNode } from '../../../containers/list/list-store.js';
import type { Tally } from '../tally.js';
import { recasting, type Origin } from './watched.js';

/** Making a node and setting its links, against one write. */
const STEPS_TO_APPEND = 4;

interface Store {
  readonly size: number;
  readonly end: ListNode;
  next(node: ListNode): ListNode;
  insert(position: ListNode, value: unknown): ListNode;
  erase(node: ListNode): void;
  clear(): void;
  transfer(position: ListNode, source: Store, first: ListNode, last: ListNode, count: number): void;
}

const recast = recasting(
  (Base: new () => Store) =>
    class extends Base {
      declare uses: Tally;
      /** An iterator may be out, which a vector's growth would kill. */
      declare isWalking: boolean;
      declare isClearing: boolean;

      override next(node: ListNode): ListNode {
        const following = super.next(node);
        this.isWalking = following.isElement;
        this.uses.extend(this.size, 1, 1);
        return following;
      }

      override insert(position: ListNode, value: unknown): ListNode {
        if (position.isElement || this.isWalking) this.uses.ruleOut();
        else this.uses.count('append', this.size + 1, STEPS_TO_APPEND, 1);
        return super.insert(position, value);
      }

      override erase(node: ListNode): void {
        if (node.next.isElement && !this.isClearing) this.uses.ruleOut();
        super.erase(node);
      }

      override clear(): void {
        this.isClearing = true;
        super.clear();
        this.isClearing = this.isWalking = false;
      }

      override transfer(
        position: ListNode,
        source: Store,
        first: ListNode,
        last: ListNode,
        count: number,
      ): void {
        this.uses.ruleOut();
        (source as Partial<this>).uses?.ruleOut();
        super.transfer(position, source, first, last, count);
      }
    },
);

export function watchList(store: object, origin: Origin): void {
  const list = recast(store);
  list.uses = origin.tally('list-for-vector');
  list.isWalking = list.isClearing = false;
}
