import type { ContainerOptions } from '../../../containers/container.js';
import { nodeOf } from '../../../containers/linked/node-iterator.js';
import type { ListNode, ListStore } from '../../../containers/list/list-store.js';
import { collectArray } from '../../../containers/sequences/collect-array.js';
import type { Comparator } from '../../../containers/support/compare.js';
import { sameValueZero } from '../../../containers/support/same-value-zero.js';
import { Budget, SMALL } from '../../ordering/budget.js';
import { CheckedLinkedContainer } from '../linked/checked-linked-container.js';
import type { SafeNodeIterator } from '../linked/safe-node-iterator.js';
import { SafeNodeLoop } from '../linked/safe-node-loop.js';
import { SafeTwoWayIterator } from '../linked/safe-two-way-iterator.js';
import { OrderAudit } from '../../ordering/order-audit.js';
import { verifyPosition } from '../base/safe-cursor.js';
import { backwardRange, overlappingRange } from '../wording/iterator-problems.js';
import { ListLedger } from './list-ledger.js';

type Position = SafeNodeIterator;

const listNodeOf = nodeOf as (position: unknown) => ListNode;
const valuesOf = (nodes: ListNode[]): unknown[] => nodes.map(({ value }) => value);

export class CheckedList extends CheckedLinkedContainer<ListLedger> {
  readonly #budget = new Budget();

  constructor(items?: Iterable<unknown> | null, options?: ContainerOptions) {
    super(CheckedList.prototype, options);
    this.$adopt(new ListLedger(this.$checker));
    if (items != null) this.$store.insertAll(this.$store.end, this.#collect(items, 'constructor'));
  }

  get [Symbol.toStringTag](): string {
    return 'List';
  }

  forEach(callback: (value: unknown, index: number, list: this) => void, thisArg?: unknown): void {
    this.$checker.requireUsable('forEach');
    this.$checker.requireFunction(callback, 'forEach');
    let index = 0;
    for (const value of new SafeNodeLoop(this.$ledger, 1, 'value', this.$checker.call('forEach'))) {
      callback.call(thisArg, value, index++, this);
    }
  }

  front(): unknown {
    this.$checker.requireNotEmpty(this.$store.size, 'front');
    return this.$store.end.next.value;
  }

  back(): unknown {
    this.$checker.requireNotEmpty(this.$store.size, 'back');
    return this.$store.end.prev.value;
  }

  pushFront(value: unknown): void {
    this.$checker.requireMutable('pushFront');
    this.$store.insert(this.$store.end.next, value);
  }

  pushBack(value: unknown): void {
    this.$checker.requireMutable('pushBack');
    this.$store.insert(this.$store.end, value);
  }

  popFront(): unknown {
    return this.#pop(this.$store.end.next, 'popFront');
  }

  popBack(): unknown {
    return this.#pop(this.$store.end.prev, 'popBack');
  }

  insert(position: Position, value: unknown): Position {
    this.$checker.requireMutable('insert');
    this.$requirePosition(position, 'insert');
    return this.$iteratorAt(this.$store.insert(listNodeOf(position), value), 'insert');
  }

  insertAll(position: Position, items: Iterable<unknown>): Position {
    this.$checker.requireMutable('insertAll');
    const wasValid = this.$requirePosition(position, 'insertAll');
    if (this.$isOwnRange(items)) this.$checker.report(overlappingRange('insertAll'), 'insertAll');
    const collected = this.#collect(items, 'insertAll');
    // The iterable is the user's code, and might have erased the position.
    if (wasValid) this.$requirePosition(position, 'insertAll');
    return this.$iteratorAt(this.$store.insertAll(listNodeOf(position), collected), 'insertAll');
  }

  assign(items: Iterable<unknown>): void {
    this.$checker.requireMutable('assign');
    const collected = this.#collect(items, 'assign');
    this.$checker.requireMutable('assign');
    this.$ledger.invalidateElements('assigned');
    this.$store.clear();
    this.$store.insertAll(this.$store.end, collected);
  }

  resize(size: number, fill?: unknown): void {
    this.$checker.requireMutable('resize');
    this.$checker.requireCount(size, 'resize');
    this.$store.resize(size, fill);
  }

  splice(position: Position, other: CheckedList, first?: Position, last?: Position): void {
    this.$checker.requireMutable('splice');
    if (this.$requireSameKind(other, 'splice') && this.$requirePosition(position, 'splice')) {
      this.#requireSpliceable(listNodeOf(position), other, first, last);
    }
    this.$store.splice(
      listNodeOf(position),
      other.#store(),
      first && listNodeOf(first),
      last && listNodeOf(last),
    );
  }

  merge(other: CheckedList, compare?: Comparator<unknown>): void {
    this.$checker.requireMutable('merge');
    this.$requireSameKind(other, 'merge');
    if (other === this) return;
    const order = new OrderAudit(this.$checker, compare);
    const merge = (source: ListStore): void => {
      order.requireSorted(valuesOf(this.$store.nodes()));
      // Its own audit makes the report name the list that is at fault.
      new OrderAudit(other.$checker, compare).requireSorted(valuesOf(source.nodes()));
      if (this.$store.size > 0 && source.size > 0)
        order.requireOrderable(source.end.next.value, this.$store.end.next.value);
      this.$store.merge(source, order.compare);
    };
    this.$checker.guarded(
      (source) => other.$checker.guarded(merge, source, undefined),
      other.#store(),
      undefined,
    );
  }

  sort(compare?: Comparator<unknown>): void {
    this.$checker.requireMutable('sort');
    const order = new OrderAudit(this.$checker, compare);
    const sort = (store: ListStore): ListNode[] => {
      const nodes = store.sortedNodes(order.compare);
      order.requireConsistent(valuesOf(nodes));
      return nodes;
    };
    this.$store.arrange(this.$checker.guarded(sort, this.$store, undefined));
  }

  reverse(): void {
    this.$checker.requireMutable('reverse');
    this.$store.arrange(this.$store.nodes().reverse());
  }

  unique(equals: (a: unknown, b: unknown) => unknown = sameValueZero): number {
    this.$checker.requireMutable('unique');
    this.$checker.requireFunction(equals, 'unique');
    const nodes = this.$checker.guarded(
      (store) => store.duplicates(equals),
      this.$store,
      undefined,
    );
    for (const node of nodes) this.$store.erase(node);
    return nodes.length;
  }

  clone(): CheckedList {
    const options = this.$cloneOptions();
    return new CheckedList(valuesOf(this.$store.nodes()), options);
  }

  protected $newIterator(node: unknown): Position {
    return new SafeTwoWayIterator(this.$ledger, node);
  }

  #store(): ListStore {
    return this.$store;
  }

  #collect(items: Iterable<unknown>, operation: string): unknown[] {
    this.$requireIterable(items, operation);
    return collectArray(items, this.$store.maxSize);
  }

  #pop(node: ListNode, operation: string): unknown {
    this.$checker.requireMutable(operation);
    this.$checker.requireNotEmpty(this.$store.size, operation);
    return this.$store.pop(node);
  }

  #requireSpliceable(
    position: ListNode,
    other: CheckedList,
    first?: Position,
    last?: Position,
  ): void {
    const checker = this.$checker;
    const call = checker.call('splice');
    if (first === undefined && last === undefined) {
      if (other === this) checker.report(overlappingRange('splice'), call);
      return;
    }
    if (!verifyPosition(first, other.$checker, call)) return;
    if (last === undefined) return first!.verifyElement(call);
    if (!verifyPosition(last, other.$checker, call)) return;

    for (let node = listNodeOf(first), steps = 0; node !== last.node; node = node.next) {
      // Within one list a splice is O(1), so a long walk is on a budget.
      const isLong = steps++ === SMALL && other === this;
      if (isLong && !this.#budget.allows(this.$store.size, checker.isPedantic)) return;
      if (!node.isElement) return checker.report(backwardRange('splice'), call);
      if (node === position) return checker.report(overlappingRange('splice'), call);
    }
  }
}
