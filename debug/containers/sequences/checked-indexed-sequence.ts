import type { RandomAccessIterator } from '../../../containers/iterators.js';
import {
  elementAt,
  eraseIndices,
  indicesWhere,
  isRun,
  rearrange,
  type IndexedStore,
} from '../../../containers/sequences/indexed-store.js';
import { CheckedContainer } from '../base/checked-container.js';
import { Mutation, type Effect } from '../base/mutation.js';
import { verifyPosition } from '../base/safe-cursor.js';
import type { Call } from '../../reports/call.js';
import { backwardRange, overlappingRange, stepOutside } from '../wording/iterator-problems.js';
import type { ElementRule } from './element-rules.js';
import { IndexLedger } from './index-ledger.js';
import { indexOf, SafeIndexIterator } from './safe-index-iterator.js';
import { SafeIndexLoop } from './safe-index-loop.js';
import type { Direction } from '../../../containers/loop.js';
import type { ArrayMembers } from '../../../containers/sequences/array-members.js';
import { withArrayMembers } from '../../../containers/sequences/with-array-members.js';
import type { Comparator } from '../../../containers/support/compare.js';
import { OrderAudit } from '../../ordering/order-audit.js';
import { viewsStore } from '../algorithms/overlap.js';
import { creation } from '../../reports/settings.js';

type Position<T> = RandomAccessIterator<T>;

export interface CheckedIndexedSequence<
  T,
  Store extends IndexedStore<T>,
  Sliced = T[],
> extends ArrayMembers<T, Sliced> {}

/** The checks of every sequence with random access. A subclass says which iterators die. */
export abstract class CheckedIndexedSequence<T, Store extends IndexedStore<T>, Sliced = T[]>
  extends /* @__PURE__ */ withArrayMembers(CheckedContainer)<T>
{
  #ledger!: IndexLedger<T>;

  /** Applies the container's invalidation rule to a change of `count` elements at `index`. */
  protected abstract $changed(
    operation: string,
    effect: Effect,
    index: number,
    count: number,
  ): void;

  get $ledger(): IndexLedger<T> {
    return this.#ledger;
  }

  protected get $store(): Store {
    return this.#ledger.store as Store;
  }

  get size(): number {
    this.$checker.requireUsable('size');
    return this.$store.size;
  }

  get maxSize(): number {
    this.$checker.requireUsable('maxSize');
    return this.$store.maxSize;
  }

  begin(): Position<T> {
    this.$checker.requireUsable('begin');
    return this.$iteratorAt(0, 'begin');
  }

  end(): Position<T> {
    const ledger = this.#ledger;
    const { store, readyEnd } = ledger;
    // A loop asks on each step, so this must be short enough for V8 to inline.
    if (readyEnd === undefined || creation.mayBeTraced) return this.#checkedEnd();
    return new SafeIndexIterator(ledger, store.origin + store.size, readyEnd);
  }

  [Symbol.iterator](): IterableIterator<T> {
    this.$checker.requireUsable('for…of');
    return new SafeIndexLoop(this.#ledger, 1);
  }

  reversed(): IterableIterator<T> {
    this.$checker.requireUsable('reversed');
    return new SafeIndexLoop(this.#ledger, -1);
  }

  forEach(callback: (value: T, index: number, container: this) => void, thisArg?: unknown): void {
    this.$checker.requireUsable('forEach');
    this.$checker.requireFunction(callback, 'forEach');
    let index = 0;
    for (const value of new SafeIndexLoop(this.#ledger, 1, this.$checker.call('forEach'))) {
      callback.call(thisArg, value, index++, this);
    }
  }

  get(index: number): T {
    const { store, isInArena } = this.#ledger;
    if (!(Number.isInteger(index) && index >= 0 && index < store.size) || isInArena) {
      this.$checker.requireIndex(index, store.size, 'get');
      this.$checker.requireUnswept('get');
    }
    return store.get(index);
  }

  set(index: number, value: T): void {
    const { checker, store } = this.#ledger;
    checker.requireMutable('set');
    checker.requireIndex(index, store.size, 'set');
    this.#requireStorable(value, 'set');
    store.set(index, value);
    this.#ledger.writes?.wrote(index, 1);
  }

  at(index: number): T {
    this.$checker.requireUsable('at');
    return elementAt(this.$store, index);
  }

  front(): T {
    this.$checker.requireNotEmpty(this.$store.size, 'front');
    this.$checker.requireUnswept('front');
    return this.$store.get(0);
  }

  back(): T {
    this.$checker.requireNotEmpty(this.$store.size, 'back');
    this.$checker.requireUnswept('back');
    return this.$store.get(this.$store.size - 1);
  }

  pushBack(value: T): void {
    this.$checker.requireMutable('pushBack');
    this.#requireStorable(value, 'pushBack');
    this.$store.pushBack(value);
    this.$changed('pushBack', 'inserted', this.$store.size - 1, 1);
  }

  popBack(): T {
    this.$checker.requireMutable('popBack');
    this.$checker.requireNotEmpty(this.$store.size, 'popBack');
    return this.#removeLast('popBack');
  }

  insert(position: Position<T>, value: T): Position<T> {
    this.$checker.requireMutable('insert');
    const index = this.$requirePosition(position, 'insert');
    this.$requireCut(index, 'insert');
    this.#requireStorable(value, 'insert');
    this.$store.insert(index, value);
    this.$changed('insert', 'inserted', index, 1);
    return this.$iteratorAt(index, 'insert');
  }

  insertAll(position: Position<T>, items: Iterable<T>): Position<T> {
    this.$checker.requireMutable('insertAll');
    this.$requireCut(this.$requirePosition(position, 'insertAll'), 'insertAll');
    if (this.$isOwnRange(items) || viewsStore(items, this.$store))
      this.$checker.report(overlappingRange('insertAll'), 'insertAll');
    const collected = this.$collect(items, 'insertAll', position);
    this.$checker.requireMutable('insertAll');
    // Reading `items` may have popped a deque's front, which changes the index.
    const index = indexOf(position);
    this.$store.insertAll(index, collected);
    this.$changed('insertAll', 'inserted', index, collected.length);
    return this.$iteratorAt(index, 'insertAll');
  }

  erase(first: Position<T>, last?: Position<T>): Position<T> {
    this.$checker.requireMutable('erase');
    const from = last
      ? this.$requirePosition(first, 'erase')
      : this.#requireElement(first, 'erase');
    // A 0 or null for `last` would otherwise pass for the one-element form.
    if (!last && last !== undefined)
      verifyPosition(last, this.$checker, this.$checker.call('erase'));
    const to = last ? this.$requirePosition(last, 'erase') : from + 1;
    this.$requireOrdered(from, to, 'erase');
    this.$store.erase(from, to);
    this.$changed('erase', 'erased', from, to - from);
    return this.$iteratorAt(from, 'erase');
  }

  eraseIf(predicate: (value: T, index: number) => unknown): number {
    this.$checker.requireMutable('eraseIf');
    this.$checker.requireFunction(predicate, 'eraseIf');
    const indices = this.$checker.guarded(indicesWhere<T>, this.$store, predicate);
    indices.forEach((index, n) => {
      if (indices[n - 1] !== index - 1) this.$requireCut(index, 'eraseIf');
      if (indices[n + 1] !== index + 1) this.$requireCut(index + 1, 'eraseIf');
    });
    eraseIndices(this.$store, indices);
    this.$changed('eraseIf', isRun(indices) ? 'erased' : 'sifted', indices[0] ?? 0, indices.length);
    return indices.length;
  }

  assign(items: Iterable<T>): void {
    this.$checker.requireMutable('assign');
    const collected = this.$collect(items, 'assign');
    this.$checker.requireMutable('assign');
    this.$store.assign(collected);
    this.$changed('assign', 'assigned', 0, collected.length);
  }

  resize(size: number, fill?: T): void {
    const before = this.$store.size;
    this.$checker.requireMutable('resize');
    this.$checker.requireCount(size, 'resize');
    this.$requireCut(size, 'resize');
    if (size > before && fill !== undefined) this.#requireStorable(fill, 'resize');
    this.$store.resize(size, fill);
    if (size > before) this.$changed('resize', 'inserted', before, size - before);
    else this.$changed('resize', 'erased', this.$store.size, before - this.$store.size);
  }

  clear(): void {
    const size = this.$store.size;
    this.$checker.requireMutable('clear');
    this.$store.erase(0, size);
    this.$changed('clear', 'cleared', 0, size);
  }

  sort(compare?: Comparator<T>): this {
    const checker = this.$checker;
    checker.requireMutable('sort');
    if (compare === null) checker.requireFunction(compare, 'sort', 'its comparator');
    const order = new OrderAudit(checker, compare);
    const sort = (items: T[]): void => {
      const values = (): T[] => items.filter((item) => item !== undefined);
      order.elements = values;
      order.requireAllOrderable(values());
      items.sort(order.compare);
      if (!order.isDefault) order.requireConsistent(values());
    };
    return this.$rearrange('sort', (items) => checker.guarded(sort, items, undefined));
  }

  reverse(): this {
    this.$checker.requireMutable('reverse');
    return this.$rearrange('reverse', (items) => items.reverse());
  }

  swap(other: this): void {
    this.$checker.requireMutable('swap');
    if (!this.$requireSameKind(other, 'swap')) return;
    const mutation = new Mutation('swap', 'swapped');
    const [ours, theirs] = [this.#ledger, other.#ledger];
    this.$swapping(other, mutation);
    this.#ledger = theirs;
    other.#ledger = ours;
    theirs.checker = this.$checker;
    ours.checker = other.$checker;
    this.$checker.swapAllocators(other.$checker);
  }

  /** Iterators keep their positions, as under the algorithms that reorder. */
  protected $rearrange(operation: string, reorder: (items: T[]) => unknown): this;
  protected $rearrange(_: string, reorder: (items: T[]) => unknown): this {
    rearrange(this.$store, reorder);
    this.#ledger.writes?.wrote(0, this.$store.size);
    return this;
  }

  protected $loop(operation: string, direction: Direction): IterableIterator<T> {
    return new SafeIndexLoop(this.#ledger, direction, this.$beginLoop(operation));
  }

  protected $elements(operation: string): Store {
    this.$checker.requireUsable(operation);
    return this.$store;
  }

  protected $push(values: T[]): void {
    const store = this.$store;
    this.$checker.requireMutable('push');
    for (const value of values) this.#requireStorable(value, 'push');
    if (values.length === 1) store.pushBack(values[0]);
    else store.insertAll(store.size, store.collect(values));
    this.$changed('push', 'inserted', store.size - values.length, values.length);
  }

  protected $pop(): T | undefined {
    this.$checker.requireMutable('pop');
    return this.$store.size > 0 ? this.#removeLast('pop') : undefined;
  }

  /** The elements are in new storage, whatever else became of the operation. */
  protected $reallocated(operation: string): void {
    this.#ledger.invalidateAll(new Mutation(operation, 'moved'));
  }

  /** Ends a subclass's constructor. */
  protected $adopt(store: Store, items?: Iterable<T> | null, rule?: ElementRule): void {
    this.#ledger = new IndexLedger(store, this.$checker, rule);
    if (items != null) store.assign(this.$collect(items, 'constructor'));
    this.$checker.describeState = () => this.$describeState();
    this.$checker.onFailedFree = () => this.$reallocated(this.$checker.changeName);
  }

  protected $describeState(): string {
    return `size ${this.$store.size}`;
  }

  /** Applies the container's invalidation rule to a swap that is about to happen. */
  protected $swapping(other: this, mutation: Mutation): void {
    this.#ledger.invalidateEnd(mutation);
    other.#ledger.invalidateEnd(mutation);
  }

  protected $release(disposal: Mutation): void {
    this.#ledger.invalidateAll(disposal);
    this.$store.dispose();
  }

  /** Checks that the sequence may be cut just before `index`. Only a string can object. */
  protected $requireCut(index: number, operation: string): void;
  protected $requireCut(): void {}

  protected $requireOrdered(from: number, to: number, operation: string): void {
    if (to < from) this.$checker.report(backwardRange(operation), operation);
    if (!(from < to)) return;
    this.$requireCut(from, operation);
    this.$requireCut(to, operation);
  }

  protected $requirePosition(position: Position<T>, operation: string): number {
    if (this.#isValid(position)) return position.$place;
    if (verifyPosition(position, this.$checker, this.$checker.call(operation))) {
      this.$checker.report(stepOutside(operation, 'end', indexOf(position)), operation);
    }
    return indexOf(position);
  }

  /** Copies `items` out. That runs the user's code, which might kill `position` meanwhile. */
  protected $collect(items: Iterable<T>, operation: string, position?: Position<T>): ArrayLike<T> {
    this.$requireIterable(items, operation);
    const wasValid = position !== undefined && this.#isValid(position);
    const collected = this.$store.collect(this.$vetted(items, operation));
    if (wasValid) this.$requirePosition(position, operation);
    return collected;
  }

  /** `items`, with each one checked before the store converts it. */
  protected $vetted(items: Iterable<T>, operation: string): Iterable<T> {
    const rule = this.#ledger.elementRule;
    if (!rule) return items;
    const accepts = rule.acceptsItem ?? rule.accepts;
    const vet = (item: T): T => {
      if (!accepts(item)) this.$checker.reject(operation, 'an element', item, rule.expected);
      return item;
    };
    if (!Array.isArray(items) && !ArrayBuffer.isView(items)) return mapLazily(items, vet);
    // An array that is too long is left to the store's RangeError.
    if ((items as T[]).length <= this.$store.maxSize) for (const item of items) vet(item);
    return items;
  }

  #checkedEnd(): Position<T> {
    const ledger = this.#ledger;
    const { checker, store } = ledger;
    checker.requireUsable('end');
    const stamp = ledger.stampAtEnd();
    if (!ledger.isInArena && !checker.disposal) ledger.readyEnd = stamp;
    const end = new SafeIndexIterator(ledger, store.origin + store.size, stamp);
    return end.handedOutBy(checker, 'end');
  }

  #removeLast(operation: string): T {
    this.$requireCut(this.$store.size - 1, operation);
    const value = this.$store.popBack();
    this.$changed(operation, 'erased', this.$store.size, 1);
    return value;
  }

  #isValid(position: Position<T>): position is SafeIndexIterator<T> {
    return position instanceof SafeIndexIterator && position.isValidIn(this.#ledger);
  }

  #requireElement(position: Position<T>, operation: string): number {
    const index = this.$requirePosition(position, operation);
    if (index === this.$store.size && this.#isValid(position)) {
      position.verifyElement(this.$checker.call(operation));
    }
    return index;
  }

  #requireStorable(value: T, operation: string): void {
    const rule = this.#ledger.elementRule;
    if (rule === undefined || rule.accepts(value)) return;
    this.$checker.reject(operation, 'an element', value, rule.expected);
  }

  protected $iteratorAt(index: number, operation: Call | string = 'begin'): SafeIndexIterator<T> {
    const ledger = this.#ledger;
    const iterator = new SafeIndexIterator(
      ledger,
      ledger.store.origin + index,
      ledger.stampAt(index),
    );
    return iterator.handedOutBy(this.$checker, operation);
  }
}

function* mapLazily<T>(items: Iterable<T>, convert: (item: T) => T): Iterable<T> {
  for (const item of items) yield convert(item);
}
