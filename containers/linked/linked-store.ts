import type { Direction } from '../loop.js';

/**
 * Elements in a ring of nodes, closed by one node that holds nothing: `end`. Release and checked
 * containers are both faces over a store. What a `Node` is, only the store knows.
 */
export interface LinkedStore<Node = unknown> {
  readonly size: number;
  readonly maxSize: number;
  readonly end: Node;
  /** What a loop over the container yields. */
  readonly view: View;
  next(node: Node): Node;
  prev(node: Node): Node;
  /** False for `end`, and for a node that was erased. */
  holds(node: Node): boolean;
  keyAt(node: Node): unknown;
  valueAt(node: Node): unknown;
  setValue(node: Node, value: unknown): void;
  /** Where a loop goes on after its element was erased, if the node no longer leads there. */
  stepOver?(key: unknown, direction: Direction): Node;
  /** Never calls the user's code. */
  erase(node: Node): void;
  clear(): void;
  /** Returns all storage to the allocator. */
  dispose(): void;
}

export type View = 'key' | 'value' | 'entry';

export function read<Node>(store: LinkedStore<Node>, node: Node, view: View = store.view): unknown {
  if (view === 'entry') return [store.keyAt(node), store.valueAt(node)];
  return view === 'key' ? store.keyAt(node) : store.valueAt(node);
}

export function eraseRange<Node>(store: LinkedStore<Node>, first: Node, last: Node): void {
  for (let node = first; node !== last && store.holds(node);) {
    const following = store.next(node);
    store.erase(node);
    node = following;
  }
}

/** The number of elements in `[first, last)`, or -1 if `last` does not follow `first`. */
export function countNodes<Node>(store: LinkedStore<Node>, first: Node, last: Node): number {
  let count = 0;
  for (let node = first; node !== last; node = store.next(node), count++) {
    if (!store.holds(node)) return -1;
  }
  return count;
}

export function nodesWhere<Node, T>(
  store: LinkedStore<Node>,
  predicate: (element: T) => unknown,
): Node[] {
  const nodes: Node[] = [];
  for (let node = store.next(store.end); store.holds(node); node = store.next(node)) {
    if (predicate(read(store, node) as T)) nodes.push(node);
  }
  return nodes;
}
