import type { ContainerOptions } from '../../../containers/container.js';
import { listNodeOf, type ListNode } from '../../../containers/list/list-store.js';
import { withArrayMembers } from '../../../containers/sequences/with-array-members.js';
import { verifyPosition } from '../base/safe-cursor.js';
import type { SafeNodeIterator } from '../linked/safe-node-iterator.js';
import { SafeTwoWayIterator } from '../linked/safe-two-way-iterator.js';
import { overlappingRange } from '../wording/iterator-problems.js';
import { CheckedListBase } from './checked-list-base.js';
import { ListLedger } from './list-ledger.js';

type Position = SafeNodeIterator;

export class CheckedList extends /* @__PURE__ */ withArrayMembers(CheckedListBase)<ListLedger> {
  constructor(items?: Iterable<unknown> | null, options?: ContainerOptions) {
    super(CheckedList.prototype, options);
    this.$start(new ListLedger(this.$checker), items);
  }

  get [Symbol.toStringTag](): string {
    return 'List';
  }

  back(): unknown {
    this.$checker.requireNotEmpty(this.$store.size, 'back');
    return this.$store.end.prev.value;
  }

  pushBack(value: unknown): void {
    if (!this.$checker.requireMutable('pushBack')) return;
    this.$store.insert(this.$store.end, value);
  }

  popBack(): unknown {
    return this.$popNode(this.$store.end.prev, 'popBack');
  }

  insert(position: Position, value: unknown): Position {
    if (!this.$checker.requireMutable('insert') || !this.$requirePosition(position, 'insert'))
      return this.$iteratorAt(this.$store.end, 'insert');
    return this.$iteratorAt(this.$store.insert(listNodeOf(position), value), 'insert');
  }

  insertAll(position: Position, items: Iterable<unknown>): Position {
    const isSafe = (): boolean =>
      this.$checker.requireMutable('insertAll') && this.$requirePosition(position, 'insertAll');
    if (!isSafe()) return this.$iteratorAt(this.$store.end, 'insertAll');
    if (this.$isOwnRange(items)) this.$checker.report(overlappingRange('insertAll'), 'insertAll');
    const collected = this.$collect(items, 'insertAll');
    // The iterable is the user's code, and might have erased the position.
    if (!isSafe()) return this.$iteratorAt(this.$store.end, 'insertAll');
    return this.$iteratorAt(this.$store.insertAll(listNodeOf(position), collected), 'insertAll');
  }

  splice(position: Position, other: CheckedList, first?: Position, last?: Position): void {
    const isSafe =
      this.$checker.requireMutable('splice') &&
      this.$requireSameKind(other, 'splice') &&
      this.$requirePosition(position, 'splice') &&
      this.#requireSpliceable(listNodeOf(position), other, first, last);
    if (!isSafe) return;
    this.$store.splice(
      listNodeOf(position),
      other.$store,
      first && listNodeOf(first),
      last && listNodeOf(last),
    );
  }

  clone(): CheckedList {
    const options = this.$cloneOptions();
    return new CheckedList(this.$values(), options);
  }

  protected $push(values: unknown[]): void {
    if (this.$checker.requireMutable('push')) this.$store.insertAll(this.$store.end, values);
  }

  protected $pop(): unknown {
    return this.$checker.requireMutable('pop') ? this.$store.pop(this.$store.end.prev) : undefined;
  }

  protected $newIterator(node: unknown): Position {
    return new SafeTwoWayIterator(this.$ledger, node);
  }

  #requireSpliceable(
    position: ListNode,
    other: CheckedList,
    first?: Position,
    last?: Position,
  ): boolean {
    const call = this.$checker.call('splice');
    if (first === undefined && last === undefined)
      return other !== this || this.$refuse(overlappingRange('splice'), 'splice');
    if (!verifyPosition(first, other.$checker, call)) return false;
    if (last === undefined) return (first!.verifyElement(call), first!.hasElement());
    return (
      verifyPosition(last, other.$checker, call) &&
      this.$requireRun(listNodeOf(first), listNodeOf(last), position, other === this, 'splice')
    );
  }
}
