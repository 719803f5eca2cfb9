import type { Container } from '../container.js';
import { LinkedContainer } from '../linked/linked-container.js';
import { nodeOf } from '../linked/node-iterator.js';
import { NodeLoop } from '../linked/node-loop.js';
import type { InspectOptions, Show } from '../support/printing.js';
import { haveSameElements, printKeyed, textOfElement } from './contents.js';
import { countKey, deleteKey, fillStore, insertElement, type KeyedStore } from './keyed-store.js';
import type { KeyedTypes } from './keyed-types.js';
import { NodeHandle } from './node-handle.js';
import type { LoopIterator } from '../loop.js';

/**
 * The members of every map and set. A lookup is O(1) on average in an unordered container, and
 * O(log n) in an ordered one.
 */
export abstract class KeyedContainer<
  T extends KeyedTypes,
  Store extends KeyedStore,
> extends LinkedContainer<T['element'], T['iterator'], Store> {
  /** @internal */
  constructor(store: Store, items?: Iterable<unknown> | null) {
    super(store);
    if (items != null) fillStore(store, items);
  }

  /** Whether there is an equal key. One lookup. */
  has(key: T['key']): boolean {
    return this.$store.find(key) !== this.$store.end;
  }

  /** How many equal keys there are. One lookup, plus their number. */
  count(key: T['key']): number {
    return countKey(this.$store, key);
  }

  /** The iterator of the first equal key, or `end()`. One lookup. */
  find(key: T['key']): T['iterator'] {
    return this.$iteratorAt(this.$store.find(key));
  }

  /** The `[first, last)` that holds all equal keys. One lookup, plus their number. */
  equalRange(key: T['key']): [T['iterator'], T['iterator']] {
    const [first, last] = this.$store.equalRange(key);
    return [this.$iteratorAt(first), this.$iteratorAt(last)];
  }

  /** Erases every equal key, and tells whether there was one. One lookup. Invalidates the erased. */
  delete(key: T['key']): boolean {
    return deleteKey(this.$store, key);
  }

  /** As `insert` for each item, so a key that is there stays. If an item throws, none goes in. */
  insertAll(items: Iterable<T['item']>): void {
    const staged = this.$stagingStore();
    fillStore(staged, items, insertElement);
    this.$store.merge(staged);
  }

  /** Replaces the contents, as the constructor would fill them. Invalidates as `clear`. */
  assign(items: Iterable<T['item']>): void {
    const staged = this.$stagingStore();
    fillStore(staged, items);
    this.$store.reserve?.(staged.size);
    this.$store.clear();
    this.$store.merge(staged);
  }

  /** Moves an element out into a handle. As `erase` in cost and in what it invalidates. */
  extract(position: T['iterator']): T['handle'] {
    return new NodeHandle(this.$store, nodeOf(position));
  }

  /** As `extract`, for the first equal key. Without one, the handle is empty. One lookup. */
  extractKey(key: T['key']): T['handle'] {
    return new NodeHandle(this.$store, this.$store.find(key));
  }

  /** As `insert`, and empties the handle unless its key is refused. An empty one gives `end()`. */
  insertNode(handle: T['handle']): T['insertion'] {
    const size = this.size;
    return this.#insertion((handle as NodeHandle).moveInto(this.$store), size);
  }

  keys(): LoopIterator<T['key']> {
    return new NodeLoop(this.$store, 1, 'key');
  }

  values(): LoopIterator<T['value']> {
    return new NodeLoop(this.$store, 1, 'value');
  }

  entries(): LoopIterator<[T['key'], T['value']]> {
    return new NodeLoop(this.$store, 1, 'entry');
  }

  /** Calls `callback` as `Map` and `Set` do, under the rules of `for…of`. O(n). */
  forEach(
    callback: (value: T['value'], key: T['key'], container: this) => void,
    thisArg?: unknown,
  ): void {
    for (const [key, value] of this.entries()) callback.call(thisArg, value, key, this);
  }

  /** Whether `other` is the same kind, with equal keys and the same values for them. One lookup each. */
  override equals(other: Container<T['element']>): boolean {
    return this.$resembles(other) && haveSameElements((other as this).$store, this.$store);
  }

  /** @internal An empty store that tells keys apart as this one does, and uses no allocator. */
  protected abstract $stagingStore(): Store;

  /** @internal */
  protected override $textOf(element: unknown): string {
    return textOfElement(this.$store, element);
  }

  /** @internal */
  protected $merge(source: unknown): void {
    // Reading a private member throws for a checked source, whose iterators would not be told.
    if (source !== this) this.$store.merge((source as this).#ownStore());
  }

  /** @internal */
  protected $insert(key: unknown, value?: unknown): T['insertion'] {
    const size = this.size;
    return this.#insertion(this.$store.insert(key, value), size);
  }

  /** @internal */
  protected override $print(show: Show, options: InspectOptions): string {
    return printKeyed(this[Symbol.toStringTag], this.$store, show, options);
  }

  #ownStore(): Store {
    return this.$store;
  }

  #insertion(node: unknown, sizeBefore: number): T['insertion'] {
    const iterator = this.$iteratorAt(node);
    return this.$store.flavour.isMulti ? iterator : [iterator, this.size > sizeBefore];
  }
}
