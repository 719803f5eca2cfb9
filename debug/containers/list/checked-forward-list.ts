import type { ContainerOptions } from '../../../containers/container.js';
import { countNodes, eraseRange } from '../../../containers/linked/linked-store.js';
import { spliceAfter } from '../../../containers/list/forward-store.js';
import { listNodeOf } from '../../../containers/list/list-store.js';
import { withReadingMembers } from '../../../containers/sequences/with-array-members.js';
import { verifyPosition } from '../base/safe-cursor.js';
import type { SafeNodeIterator } from '../linked/safe-node-iterator.js';
import { backwardRange, nothingAfter, overlappingRange } from '../wording/iterator-problems.js';
import { CheckedListBase } from './checked-list-base.js';
import { ForwardLedger } from './list-ledger.js';
import { SafeForwardIterator } from './safe-forward-iterator.js';

type Position = SafeNodeIterator;

export class CheckedForwardList
  extends /* @__PURE__ */ withReadingMembers(CheckedListBase)<ForwardLedger>
{
  constructor(items?: Iterable<unknown> | null, options?: ContainerOptions) {
    super(CheckedForwardList.prototype, options);
    this.$start(new ForwardLedger(this.$checker), items);
  }

  get [Symbol.toStringTag](): string {
    return 'ForwardList';
  }

  beforeBegin(): Position {
    this.$checker.requireUsable('beforeBegin');
    return this.$iteratorAt(this.$store.before, 'beforeBegin');
  }

  insertAfter(position: Position, value: unknown): Position {
    const store = this.$store;
    const node = this.#begin(position, 'insertAfter')
      ? store.insert(store.next(listNodeOf(position)), value)
      : store.end;
    return this.$iteratorAt(node, 'insertAfter');
  }

  insertAllAfter(position: Position, items: Iterable<unknown>): Position {
    const name = 'insertAllAfter';
    if (!this.#begin(position, name)) return this.$iteratorAt(this.$store.end, name);
    if (this.$isOwnRange(items)) this.$checker.report(overlappingRange(name), name);
    const collected = this.$collect(items, name);
    // The iterable is the user's code, and might have erased the position.
    if (!this.#begin(position, name)) return this.$iteratorAt(this.$store.end, name);
    const following = this.$store.next(listNodeOf(position));
    this.$store.insertAll(following, collected);
    return collected.length > 0 ? this.$iteratorAt(following.prev, name) : position;
  }

  eraseAfter(position: Position, last?: Position): Position {
    const store = this.$store;
    const name = 'eraseAfter';
    if (!this.#begin(position, name) || (last !== undefined && !this.$requirePosition(last, name)))
      return this.$iteratorAt(store.end, name);
    const first = store.next(listNodeOf(position));
    const following = last ? listNodeOf(last) : first.next;
    if (last ? countNodes(store, first, following) < 0 : !first.isElement) {
      this.$checker.report(
        last ? backwardRange(name) : nothingAfter(name, 'the last position'),
        name,
      );
      return this.$iteratorAt(store.end, name);
    }
    eraseRange(store, first, following);
    return this.$iteratorAt(following, name);
  }

  spliceAfter(
    position: Position,
    other: CheckedForwardList,
    before?: Position,
    last?: Position,
  ): void {
    const isSafe =
      this.#begin(position, 'spliceAfter') &&
      this.$requireSameKind(other, 'spliceAfter') &&
      this.#requireSpliceable(position, other, before, last);
    if (isSafe)
      spliceAfter(
        this.$store,
        listNodeOf(position),
        other.$store,
        before && listNodeOf(before),
        last && listNodeOf(last),
      );
  }

  clone(): CheckedForwardList {
    const options = this.$cloneOptions();
    return new CheckedForwardList(this.$values(), options);
  }

  protected $newIterator(node: unknown): Position {
    return new SafeForwardIterator(this.$ledger, node);
  }

  /** Starts a change after `position`, and tells whether it is safe to make. */
  #begin(position: Position, operation: string): boolean {
    if (!this.$checker.requireMutable(operation) || !this.$requirePosition(position, operation))
      return false;
    return (
      position.node !== this.$store.end || this.$refuse(nothingAfter(operation, 'end()'), operation)
    );
  }

  #requireSpliceable(
    position: Position,
    other: CheckedForwardList,
    before?: Position,
    last?: Position,
  ): boolean {
    const name = 'spliceAfter';
    const call = this.$checker.call(name);
    const source = other.$store;
    if (before === undefined && last === undefined)
      return other !== this || this.$refuse(overlappingRange(name), name);
    if (!verifyPosition(before, other.$checker, call)) return false;
    if (before!.node === source.end) return this.$refuse(nothingAfter(name, 'end()'), name);
    const first = source.next(listNodeOf(before));
    if (last === undefined)
      return first.isElement || this.$refuse(nothingAfter(name, 'the last position'), name);
    return (
      verifyPosition(last, other.$checker, call) &&
      this.$requireRun(first, listNodeOf(last), listNodeOf(position), other === this, name)
    );
  }
}
