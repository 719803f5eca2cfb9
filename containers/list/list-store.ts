import { mergeSort } from '../algorithms/merge-sort.js';
import type { LinkedStore, View } from '../linked/linked-store.js';
import { nodeOf } from '../linked/node-iterator.js';
import { defaultCompare, type Comparator } from '../support/compare.js';
import { MAX_NODES, requireSizeWithin } from '../support/limits.js';

export class ListNode {
  next: ListNode = this;
  prev: ListNode = this;
  /** Free for whoever tracks the node's iterators. */
  tag: unknown = undefined;

  constructor(
    public value: unknown,
    public isElement: boolean,
  ) {}
}

export const listNodeOf = nodeOf as (position: unknown) => ListNode;

function link(before: ListNode, after: ListNode): void {
  before.next = after;
  after.prev = before;
}

/** A doubly linked ring. A node needs no store to step, so an iterator follows it to another list. */
export class ListStore implements LinkedStore<ListNode> {
  size = 0;
  readonly maxSize: number = MAX_NODES;
  readonly end: ListNode = new ListNode(undefined, false);
  readonly view: View = 'value';
  /** Keeps its links for now, so that a loop which erased its own element still finds the next. */
  private lastErased: ListNode | undefined = undefined;

  next(node: ListNode): ListNode {
    return node.next;
  }

  prev(node: ListNode): ListNode {
    return node.prev;
  }

  holds(node: ListNode): boolean {
    return node.isElement;
  }

  keyAt(): undefined {}

  valueAt(node: ListNode): unknown {
    return node.value;
  }

  setValue(node: ListNode, value: unknown): void {
    node.value = value;
  }

  insert(position: ListNode, value: unknown): ListNode {
    requireSizeWithin(this.size + 1, MAX_NODES);
    const node = new ListNode(value, true);
    link(position.prev, node);
    link(node, position);
    this.size++;
    return node;
  }

  /** Returns the first new node, or `position` if there is none. */
  insertAll(position: ListNode, items: unknown[]): ListNode {
    requireSizeWithin(this.size + items.length, MAX_NODES);
    const before = position.prev;
    for (const item of items) this.insert(position, item);
    return before.next;
  }

  erase(node: ListNode): void {
    if (!node.isElement) return;
    link(node.prev, node.next);
    node.isElement = false;
    node.value = undefined;
    this.size--;
    this.severLastErased();
    this.lastErased = node;
  }

  pop(node: ListNode): unknown {
    const { value } = node;
    this.erase(node);
    return value;
  }

  clear(): void {
    while (this.end.next.isElement) this.erase(this.end.next);
  }

  dispose(): void {
    this.clear();
  }

  resize(size: number, fill: unknown): void {
    requireSizeWithin(size, MAX_NODES);
    while (this.size < size) this.insert(this.end, fill);
    while (this.size > size && this.end.prev.isElement) this.erase(this.end.prev);
  }

  /** Moves all of `source`; or its node `first`; or its `[first, last)`. */
  splice(position: ListNode, source: ListStore, first?: ListNode, last?: ListNode): void {
    if (!first)
      return source === this
        ? undefined
        : this.transfer(position, source, source.end.next, source.end, source.size);
    let count = 0;
    const stop = last ?? first.next;
    if (source !== this)
      for (let node = first; node !== stop && node.isElement; node = node.next) count++;
    this.transfer(position, source, first, stop, count);
  }

  /** All comparisons come first, so a comparator that throws leaves both lists as they were. */
  merge(source: ListStore, compare: Comparator<unknown>): void {
    if (source === this) return;
    requireSizeWithin(this.size + source.size, MAX_NODES);
    const nodes = source.nodes();
    let position = this.end.next;
    const positions = nodes.map((node) => {
      while (position.isElement && !(compare(node.value, position.value) < 0))
        position = position.next;
      return position;
    });
    nodes.forEach((node, index) => this.transfer(positions[index], source, node, node.next, 1));
  }

  nodes(): ListNode[] {
    const nodes: ListNode[] = [];
    for (let node = this.end.next; node.isElement; node = node.next) nodes.push(node);
    return nodes;
  }

  sortedNodes(compare: Comparator<unknown>): ListNode[] {
    const nodes = this.nodes();
    const byValue: Comparator<ListNode> = (a, b) => compare(a.value, b.value);
    const last = compare === defaultCompare ? nodes.filter(({ value }) => value === undefined) : [];
    if (last.length === 0) return mergeSort(nodes, byValue);
    return mergeSort(
      nodes.filter(({ value }) => value !== undefined),
      byValue,
    ).concat(last);
  }

  /** Reads by index, each time from the nearest of both ends and the last place. */
  walker(): { get(index: number): unknown } {
    let [node, at] = [this.end, -1];
    const get = (index: number): unknown => {
      if (this.size - index < Math.abs(index - at)) [node, at] = [this.end, this.size];
      for (; at < index; at++) node = node.next;
      for (; at > index; at--) node = node.prev;
      return node.value;
    };
    return { get };
  }

  /** Links all its nodes anew, in this order. */
  arrange(nodes: ListNode[]): void {
    link(
      nodes.reduce((before, node) => (link(before, node), node), this.end),
      this.end,
    );
  }

  /** The nodes that equal the first of their run. */
  duplicates(equals: (a: unknown, b: unknown) => unknown): ListNode[] {
    let kept = this.end.next;
    return this.nodes().filter((node) => {
      if (node !== kept && equals(kept.value, node.value)) return true;
      kept = node;
      return false;
    });
  }

  /** `count` is how many nodes change lists. */
  protected transfer(
    position: ListNode,
    source: ListStore,
    first: ListNode,
    last: ListNode,
    count: number,
  ): void {
    if (first === last || position === first || position === last || !first.isElement) return;
    requireSizeWithin(this.size + count, MAX_NODES);
    const final = last.prev;
    link(first.prev, last);
    link(position.prev, first);
    link(final, position);
    source.size -= count;
    this.size += count;
    if (source !== this) source.severLastErased();
  }

  /** Or else one old iterator would keep alive the chain of all nodes that were erased after its own. */
  private severLastErased(): void {
    const node = this.lastErased;
    if (node) node.next = node.prev = this.end;
    this.lastErased = undefined;
  }
}
