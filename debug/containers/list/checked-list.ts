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
import type { Direction } from '../../../containers/loop.js';
import { withArrayMembers } from '../../../containers/sequences/with-array-members.js';
import type { Problem } from '../../reports/problem.js';

type Position = SafeNodeIterator;

const listNodeOf = nodeOf as (position: unknown) => ListNode;
const valuesOf = (nodes: ListNode[]): unknown[] => nodes.map(({ value }) => value);

export class CheckedList
  extends /* @__PURE__ */ withArrayMembers(CheckedLinkedContainer)<ListLedger>
{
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
    if (!this.$checker.requireMutable('pushFront')) return;
    this.$store.insert(this.$store.end.next, value);
  }

  pushBack(value: unknown): void {
    if (!this.$checker.requireMutable('pushBack')) return;
    this.$store.insert(this.$store.end, value);
  }

  popFront(): unknown {
    return this.#pop(this.$store.end.next, 'popFront');
  }

  popBack(): unknown {
    return this.#pop(this.$store.end.prev, 'popBack');
  }

  unshift(...values: unknown[]): number {
    if (this.$checker.requireMutable('unshift'))
      this.$store.insertAll(this.$store.end.next, values);
    return this.$store.size;
  }

  shift(): unknown {
    return this.$checker.requireMutable('shift')
      ? this.$store.pop(this.$store.end.next)
      : undefined;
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
    const collected = this.#collect(items, 'insertAll');
    // The iterable is the user's code, and might have erased the position.
    if (!isSafe()) return this.$iteratorAt(this.$store.end, 'insertAll');
    return this.$iteratorAt(this.$store.insertAll(listNodeOf(position), collected), 'insertAll');
  }

  assign(items: Iterable<unknown>): void {
    if (!this.$checker.requireMutable('assign')) return;
    const collected = this.#collect(items, 'assign');
    this.$checker.requireMutable('assign');
    this.$ledger.invalidateElements('assigned');
    this.$store.clear();
    this.$store.insertAll(this.$store.end, collected);
  }

  resize(size: number, fill?: unknown): void {
    if (!this.$checker.requireMutable('resize')) return;
    this.$checker.requireCount(size, 'resize');
    this.$store.resize(size, fill);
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
      other.#store(),
      first && listNodeOf(first),
      last && listNodeOf(last),
    );
  }

  merge(other: CheckedList, compare?: Comparator<unknown>): void {
    if (!this.$checker.requireMutable('merge')) return;
    if (!this.$requireSameKind(other, 'merge') || other === this) return;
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

  sort(compare?: Comparator<unknown>): this {
    if (!this.$checker.requireMutable('sort')) return this;
    const order = new OrderAudit(this.$checker, compare);
    const sort = (store: ListStore): ListNode[] => {
      order.ties.elements = () => valuesOf(store.nodes());
      const nodes = store.sortedNodes(order.compare);
      const values = valuesOf(nodes);
      order.requireConsistent(
        order.isDefault ? values.filter((value) => value !== undefined) : values,
      );
      return nodes;
    };
    this.$store.arrange(this.$checker.guarded(sort, this.$store, undefined));
    return this;
  }

  reverse(): this {
    if (!this.$checker.requireMutable('reverse')) return this;
    this.$store.arrange(this.$store.nodes().reverse());
    return this;
  }

  unique(equals: (a: unknown, b: unknown) => unknown = sameValueZero): number {
    if (!this.$checker.requireMutable('unique')) return 0;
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

  protected $loop(operation: string, direction: Direction): IterableIterator<unknown> {
    return new SafeNodeLoop(this.$ledger, direction, 'value', this.$beginLoop(operation));
  }

  protected $elements(operation: string): { get(index: number): unknown } {
    this.$checker.requireUsable(operation);
    return this.$store.walker();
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

  #store(): ListStore {
    return this.$store;
  }

  #collect(items: Iterable<unknown>, operation: string): unknown[] {
    this.$requireIterable(items, operation);
    return collectArray(items, this.$store.maxSize);
  }

  #pop(node: ListNode, operation: string): unknown {
    if (!this.$checker.requireMutable(operation)) return node.value;
    this.$checker.requireNotEmpty(this.$store.size, operation);
    return this.$store.pop(node);
  }

  #requireSpliceable(
    position: ListNode,
    other: CheckedList,
    first?: Position,
    last?: Position,
  ): boolean {
    const checker = this.$checker;
    const call = checker.call('splice');
    const refuse = (problem: Problem): false => (checker.report(problem, call), false);
    if (first === undefined && last === undefined)
      return other !== this || refuse(overlappingRange('splice'));
    if (!verifyPosition(first, other.$checker, call)) return false;
    if (last === undefined) return (first!.verifyElement(call), first!.hasElement());
    if (!verifyPosition(last, other.$checker, call)) return false;

    for (let node = listNodeOf(first), steps = 0; node !== last.node; node = node.next) {
      // Within one list a splice is O(1), so a long walk is on a budget.
      const isLong = steps++ === SMALL && other === this;
      if (isLong && !this.#budget.allows(this.$store.size, checker.isPedantic)) return true;
      if (!node.isElement) return refuse(backwardRange('splice'));
      if (node === position) return refuse(overlappingRange('splice'));
    }
    return true;
  }
}
