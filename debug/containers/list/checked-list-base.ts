import type { ListNode, ListStore } from '../../../containers/list/list-store.js';
import type { Direction } from '../../../containers/loop.js';
import { collectArray } from '../../../containers/sequences/collect-array.js';
import type { Comparator } from '../../../containers/support/compare.js';
import { sameValueZero } from '../../../containers/support/same-value-zero.js';
import { Budget, SMALL } from '../../ordering/budget.js';
import { OrderAudit } from '../../ordering/order-audit.js';
import type { Problem } from '../../reports/problem.js';
import { CheckedLinkedContainer } from '../linked/checked-linked-container.js';
import { SafeNodeLoop } from '../linked/safe-node-loop.js';
import type { TagLedger } from '../linked/tag-ledger.js';
import { backwardRange, overlappingRange } from '../wording/iterator-problems.js';

const valuesOf = (nodes: ListNode[]): unknown[] => nodes.map(({ value }) => value);

/** The checks of both lists. */
export abstract class CheckedListBase<
  Ledger extends TagLedger & { readonly store: ListStore },
> extends CheckedLinkedContainer<Ledger> {
  #budget: Budget | undefined = undefined;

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

  pushFront(value: unknown): void {
    if (!this.$checker.requireMutable('pushFront')) return;
    this.$store.insert(this.$store.end.next, value);
  }

  popFront(): unknown {
    return this.$popNode(this.$store.end.next, 'popFront');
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

  assign(items: Iterable<unknown>): void {
    if (!this.$checker.requireMutable('assign')) return;
    const collected = this.$collect(items, 'assign');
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

  merge(other: this, compare?: Comparator<unknown>): void {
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
      other.$store,
      undefined,
    );
  }

  sort(compare?: Comparator<unknown>): this {
    if (!this.$checker.requireMutable('sort')) return this;
    const order = new OrderAudit(this.$checker, compare);
    const sort = (store: ListStore): ListNode[] => {
      order.elements = () => valuesOf(store.nodes());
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

  remove(value: unknown): number {
    if (!this.$checker.requireMutable('remove')) return 0;
    const nodes = this.$store.nodes().filter((node) => sameValueZero(node.value, value));
    for (const node of nodes) this.$store.erase(node);
    return nodes.length;
  }

  /** Ends a subclass's constructor. */
  protected $start(ledger: Ledger, items: Iterable<unknown> | null | undefined): void {
    this.$adopt(ledger);
    if (items != null) this.$store.insertAll(this.$store.end, this.$collect(items, 'constructor'));
  }

  protected $values(): unknown[] {
    return valuesOf(this.$store.nodes());
  }

  protected $refuse(problem: Problem, operation: string): false {
    this.$checker.report(problem, operation);
    return false;
  }

  /** Whether `[first, last)` is a range that can be spliced: `last` follows, and `outsider` is not in it. */
  protected $requireRun(
    first: ListNode,
    last: ListNode,
    outsider: ListNode,
    isOwn: boolean,
    operation: string,
  ): boolean {
    for (let node = first, steps = 0; node !== last; node = node.next) {
      // Within one list a splice is O(1), so a long walk is on a budget.
      const isLong = steps++ === SMALL && isOwn;
      if (
        isLong &&
        !(this.#budget ??= new Budget()).allows(this.$store.size, this.$checker.isPedantic)
      )
        return true;
      if (!node.isElement) return this.$refuse(backwardRange(operation), operation);
      if (node === outsider) return this.$refuse(overlappingRange(operation), operation);
    }
    return true;
  }

  protected $loop(operation: string, direction: Direction): IterableIterator<unknown> {
    return new SafeNodeLoop(this.$ledger, direction, 'value', this.$beginLoop(operation));
  }

  protected $elements(operation: string): { get(index: number): unknown } {
    this.$checker.requireUsable(operation);
    return this.$store.walker();
  }

  protected $collect(items: Iterable<unknown>, operation: string): unknown[] {
    this.$requireIterable(items, operation);
    return collectArray(items, this.$store.maxSize);
  }

  protected $popNode(node: ListNode, operation: string): unknown {
    if (!this.$checker.requireMutable(operation)) return node.value;
    this.$checker.requireNotEmpty(this.$store.size, operation);
    return this.$store.pop(node);
  }
}
