import type { Container } from '../../../containers/container.js';
import { haveSameElements, printKeyed, textOfElement } from '../../../containers/keyed/contents.js';
import {
  addElement,
  countKey,
  deleteKey,
  fillStore,
  insertElement,
  type KeyedStore,
} from '../../../containers/keyed/keyed-store.js';
import { NodeHandle } from '../../../containers/keyed/node-handle.js';
import type { View } from '../../../containers/linked/linked-store.js';
import { nodeOf } from '../../../containers/linked/node-iterator.js';
import { NodeLoop } from '../../../containers/linked/node-loop.js';
import type { InspectOptions, Show } from '../../../containers/support/printing.js';
import { CheckedLinkedContainer } from '../linked/checked-linked-container.js';
import type { NodeLedger } from '../linked/node-ledger.js';
import type { SafeNodeIterator } from '../linked/safe-node-iterator.js';
import { SafeNodeLoop } from '../linked/safe-node-loop.js';
import { CheckedNodeHandle } from './checked-node-handle.js';
import type { CommonOptions } from '../base/checker.js';

export type KeyedLedger = NodeLedger & { readonly store: KeyedStore };
export type Insertion = SafeNodeIterator | [SafeNodeIterator, boolean];

/** The checks of every map and set. */
export abstract class CheckedKeyedContainer extends CheckedLinkedContainer<KeyedLedger> {
  /** An empty container that tells keys apart as this one does. */
  protected abstract $emptyLike(options: CommonOptions): this;

  has(key: unknown): boolean {
    this.$checker.beginLookup('has');
    return this.$store.find(key) !== this.$store.end;
  }

  count(key: unknown): number {
    this.$checker.beginLookup('count');
    return countKey(this.$store, key);
  }

  find(key: unknown): SafeNodeIterator {
    this.$checker.beginLookup('find');
    return this.$iteratorAt(this.$store.find(key), 'find');
  }

  equalRange(key: unknown): SafeNodeIterator[] {
    this.$checker.beginLookup('equalRange');
    return this.$store.equalRange(key).map((node) => this.$iteratorAt(node, 'equalRange'));
  }

  delete(key: unknown): boolean {
    if (!this.$checker.requireMutable('delete')) return false;
    return deleteKey(this.$store, key);
  }

  extract(position: SafeNodeIterator): NodeHandle {
    const isSafe =
      this.$checker.requireMutable('extract') && this.$requireElement(position, 'extract');
    return new CheckedNodeHandle(this.$store, isSafe ? nodeOf(position) : this.$store.end);
  }

  extractKey(key: unknown): NodeHandle {
    const isSafe = this.$checker.requireMutable('extractKey');
    return new CheckedNodeHandle(this.$store, isSafe ? this.$store.find(key) : this.$store.end);
  }

  insertNode(handle: NodeHandle): Insertion {
    const { size, flavour } = this.$store;
    const isSafe = this.$checker.requireMutable('insertNode');
    if (!(handle instanceof NodeHandle && handle.fits(this.$store))) {
      const expected = `a handle that extract() took from a ${flavour.isMap ? 'map' : 'set'}`;
      this.$checker.reject('insertNode', 'its handle', handle, expected);
    }
    return this.#insertion(
      isSafe ? handle.moveInto(this.$store) : this.$store.end,
      size,
      'insertNode',
    );
  }

  merge(source: CheckedKeyedContainer): void {
    const checker = this.$checker;
    if (!checker.requireMutable('merge') || source === this) return;
    const family = checker.kind.replace('Multi', '');
    if (
      !(source instanceof CheckedKeyedContainer) ||
      source.$checker.kind.replace('Multi', '') !== family
    ) {
      const expected = `a checked ${family} or ${family.replace(/Map|Set/, 'Multi$&')}`;
      return checker.reject('merge', 'its source', source, expected);
    }
    if (!source.$checker.joinMutation(checker)) return;
    source.$checker.guarded((store) => this.$store.merge(store), source.$store, undefined);
  }

  insertAll(items: Iterable<unknown>): void {
    const staged = this.#stage(items, 'insertAll', insertElement);
    if (staged) this.$store.merge(staged);
  }

  assign(items: Iterable<unknown>): void {
    const staged = this.#stage(items, 'assign', addElement);
    if (!staged) return;
    this.$store.reserve?.(staged.size);
    this.$ledger.invalidateElements('assigned');
    this.$store.clear();
    this.$store.merge(staged);
  }

  clone(): this {
    return this.$fillClone(this.$emptyLike(this.$cloneOptions()));
  }

  keys(): IterableIterator<unknown> {
    return this.#loop('key', 'keys');
  }

  values(): IterableIterator<unknown> {
    return this.#loop('value', 'values');
  }

  entries(): IterableIterator<unknown> {
    return this.#loop('entry', 'entries');
  }

  forEach(
    callback: (value: unknown, key: unknown, container: this) => void,
    thisArg?: unknown,
  ): void {
    this.$checker.requireUsable('forEach');
    this.$checker.requireFunction(callback, 'forEach');
    const loop = new SafeNodeLoop<unknown[]>(
      this.$ledger,
      1,
      'entry',
      this.$checker.call('forEach'),
    );
    for (const [key, value] of loop) callback.call(thisArg, value, key, this);
  }

  override equals(other: Container<unknown>): boolean {
    this.$checker.beginLookup('equals');
    this.$requireUsableSource(other, 'equals');
    return this.$resembles(other) && haveSameElements((other as this).$store, this.$store);
  }

  /** Ends a subclass's constructor. */
  protected $fill(items: Iterable<unknown> | null | undefined): void {
    if (items == null) return;
    this.$checker.requireMutable('constructor');
    this.#fill(this.$store, items, 'constructor', addElement);
  }

  protected override $textOf(element: unknown): string {
    return textOfElement(this.$store, element);
  }

  /** Fills `copy`, which is new. Its checks speak for this container's `clone`. */
  protected override $fillClone(copy: this): this {
    this.$ledger.meetAll(this.$checker.call('clone'));
    copy.$checker.joinMutation(this.$checker);
    this.$checker.guarded(fillStore, copy.$store, new NodeLoop(this.$store));
    return copy;
  }

  protected $insert(key: unknown, value: unknown): Insertion {
    const { size } = this.$store;
    const isSafe = this.$checker.requireMutable('insert');
    return this.#insertion(
      isSafe ? this.$store.insert(key, value) : this.$store.end,
      size,
      'insert',
    );
  }

  protected override $print(show: Show, options: InspectOptions): string {
    if (this.$checker.demise) return super.$print(show, options);
    return printKeyed(this.$checker.kind, this.$store, show, options);
  }

  #fill(
    store: KeyedStore,
    items: Iterable<unknown>,
    operation: string,
    add: typeof addElement,
  ): void {
    this.$requireIterable(items, operation);
    fillStore(store, items, (_, element) => {
      if (
        store.flavour.isMap &&
        (typeof element !== 'object' || element === null || !(0 in element))
      ) {
        this.$checker.reject(operation, 'an entry', element, 'a [key, value] pair');
      }
      add(store, element);
    });
  }

  /** Reads `items` into a store of their own, so that one that throws leaves this as it was. */
  #stage(
    items: Iterable<unknown>,
    operation: string,
    add: typeof addElement,
  ): KeyedStore | undefined {
    if (!this.$checker.requireMutable(operation)) return undefined;
    const staged = this.$emptyLike({ name: this.$checker.name });
    staged.$checker.joinMutation(this.$checker);
    this.#fill(staged.$store, items, operation, add);
    // Reading `items` may have run other operations on this container.
    return this.$checker.requireMutable(operation) ? staged.$store : undefined;
  }

  #loop(view: View, operation: string): IterableIterator<unknown> {
    this.$checker.requireUsable(operation);
    return new SafeNodeLoop(this.$ledger, 1, view);
  }

  #insertion(node: unknown, sizeBefore: number, operation: string): Insertion {
    const iterator = this.$iteratorAt(node, operation);
    return this.$store.flavour.isMulti ? iterator : [iterator, this.$store.size > sizeBefore];
  }
}
