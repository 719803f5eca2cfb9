import { Container } from '../container.js';
import { eraseRange, nodesWhere, type LinkedStore } from './linked-store.js';
import { nodeOf } from './node-iterator.js';
import { NodeLoop } from './node-loop.js';
import type { LoopIterator } from '../loop.js';

/** The members of every container whose iterators point at nodes. `I` is its iterator. */
export abstract class LinkedContainer<T, I, Store extends LinkedStore> extends Container<T> {
  #store: Store;

  /** @internal */
  constructor(store: Store) {
    super();
    this.#store = store;
  }

  /** @internal */
  protected get $store(): Store {
    return this.#store;
  }

  /** @internal */
  protected abstract $iteratorAt(node: unknown): I;

  /** The number of elements. O(1). */
  get size(): number {
    return this.#store.size;
  }

  /** The largest size that the engine and the allocator can hold. Past it is a `RangeError`. */
  get maxSize(): number {
    return this.#store.maxSize;
  }

  /** An iterator at the first element. O(1). */
  begin(): I {
    return this.$iteratorAt(this.#store.next(this.#store.end));
  }

  /** An iterator past the last element. O(1). */
  end(): I {
    return this.$iteratorAt(this.#store.end);
  }

  /** The elements. A loop must not go on after its current element is erased: use `eraseIf`. */
  [Symbol.iterator](): LoopIterator<T> {
    return new NodeLoop(this.#store);
  }

  /** The elements from last to first, for one loop. O(1). */
  reversed(): LoopIterator<T> {
    return new NodeLoop(this.#store, -1);
  }

  /** Erases one element, or `[first, last)`, and returns the following iterator. Invalidates the erased. */
  erase(first: I, last?: I): I {
    const following = last ? nodeOf(last) : this.#store.next(nodeOf(first));
    eraseRange(this.#store, nodeOf(first), following);
    return this.$iteratorAt(following);
  }

  /** Erases every element that `predicate` picks, and counts them. O(n). Invalidates the erased. */
  eraseIf(predicate: (element: T) => unknown): number {
    const nodes = nodesWhere(this.#store, predicate);
    for (const node of nodes) this.#store.erase(node);
    return nodes.length;
  }

  /** Erases every element. O(n). Invalidates all but `end()`. */
  clear(): void {
    this.#store.clear();
  }

  /** Exchanges contents, with all options but the name. O(1). Invalidates `end()`. */
  swap(other: this): void {
    [other.#store, this.#store] = [this.#store, other.#store];
  }

  /** The elements as an array, for `JSON.stringify`. O(n). */
  override toJSON(): T[] {
    return [...this];
  }

  /** Returns all storage. The container must not be used again. */
  [Symbol.dispose](): void {
    this.#store.dispose();
  }
}
