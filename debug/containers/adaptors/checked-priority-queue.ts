import { areSameQueues, HeapStore } from '../../../containers/adaptors/heap-store.js';
import type { PriorityQueueOptions } from '../../../containers/adaptors/priority-queue.js';
import { mergeSort } from '../../../containers/algorithms/merge-sort.js';
import { firstMisplaced, parentOf } from '../../../containers/algorithms/sifting.js';
import { collectArray } from '../../../containers/sequences/collect-array.js';
import { MAX_NODES } from '../../../containers/support/limits.js';
import { Budget, SMALL } from '../../ordering/budget.js';
import { OrderAudit } from '../../ordering/order-audit.js';
import { priorityChanged } from '../../ordering/order-problems.js';
import { CheckedAdaptor } from './checked-adaptor.js';
import type { Container } from '../../../containers/container.js';

/** The top and its two children, which decide what comes out next. */
const TOP_LEVELS = 3;
const SAMPLE = 6;

export class CheckedPriorityQueue<T> extends CheckedAdaptor<T, HeapStore<T>> {
  #order: OrderAudit<T>;
  readonly #scans = new Budget();
  /** Numbers and strings in the default order cannot go wrong once they are in. */
  #canGoWrong: boolean;
  #pushes = 0;

  constructor(items?: Iterable<T> | null, options?: PriorityQueueOptions<T>) {
    super(CheckedPriorityQueue.prototype, options);
    const order = (this.#order = new OrderAudit(this.$checker, options?.compare));
    this.$requireIterable(items ?? [], 'constructor');
    const collected = collectArray(items ?? [], MAX_NODES);
    // Bound, since a closure would keep the array alive for as long as the one below.
    order.elements = collected.values.bind(collected);
    order.requireAllOrderable(collected);
    order.requireConsistentOn(collected.slice(0, this.$checker.isPedantic ? Infinity : SMALL));
    this.#canGoWrong = !order.isDefault || collected.some((item) => typeof item === 'object');
    this.$adopt(new HeapStore(order.compare, collected).arrange());
    order.elements = () => this.#sample(Infinity);
  }

  get [Symbol.toStringTag](): string {
    return 'PriorityQueue';
  }

  push(value: T): void {
    const store = this.$store;
    if (!this.$checker.requireMutable('push')) return;
    this.#order.requireOrderable(value, store.size > 0 ? store.get(0) : value);
    this.#canGoWrong ||= typeof value === 'object';
    if (this.#canGoWrong) this.$checker.guarded(CheckedPriorityQueue.#pushWarily, this, value);
    else store.push(value);
  }

  pop(): T {
    if (!this.$requirePoppable()) return this.$store.get(0);
    return this.#canGoWrong
      ? this.$checker.guarded(CheckedPriorityQueue.#popWarily, this, undefined)
      : this.$store.pop();
  }

  top(): T {
    this.$checker.requireNotEmpty(this.$store.size, 'top');
    // A comparator may look at the top, and must not start another check by that.
    if (this.#canGoWrong && !this.$checker.running)
      this.$checker.guardedAs('top', () => this.#verifyHeap());
    return this.$store.get(0);
  }

  update(item: T): boolean {
    if (!this.$checker.requireMutable('update')) return false;
    return this.$checker.guarded((store) => store.update(item), this.$store, undefined);
  }

  override equals(other: Container<T>): boolean {
    this.$checker.requireUsable('equals');
    this.$requireUsableSource(other, 'equals');
    return this.$resembles(other) && areSameQueues([...this], [...other], this.#order.raw);
  }

  clone(): CheckedPriorityQueue<T> {
    const { raw, isDefault } = this.#order;
    const options = { ...this.$cloneOptions(), compare: isDefault ? undefined : raw };
    const copy = this.$fillClone(new CheckedPriorityQueue<T>(null, options) as this);
    copy.#canGoWrong = this.#canGoWrong;
    return copy;
  }

  protected override $swap(other: this): void {
    super.$swap(other);
    [other.#order, this.#order] = [this.#order, other.#order];
    [other.#canGoWrong, this.#canGoWrong] = [this.#canGoWrong, other.#canGoWrong];
    for (const queue of [this, other]) {
      queue.#order.reporter = queue.$checker;
      queue.#order.elements = () => queue.#sample(Infinity);
    }
  }

  /** Printing and test runners come through here, and must raise no violation of their own. */
  protected override $toArray(): T[] {
    return this.$store.toArray(this.#order.raw);
  }

  static #pushWarily<T>(queue: CheckedPriorityQueue<T>, value: T): void {
    queue.#verifyHeap();
    // A broken comparator shows early, so it is tried on the first pushes and then ever more rarely.
    const pushes = ++queue.#pushes;
    if (pushes <= 4 * SAMPLE || (pushes & (pushes - 1)) === 0 || queue.$checker.isPedantic) {
      queue.#order.requireConsistentOn([value, ...queue.#sample(SAMPLE)]);
    }
    queue.$store.push(value);
  }

  static #popWarily<T>(queue: CheckedPriorityQueue<T>): T {
    queue.#verifyHeap();
    return queue.$store.pop();
  }

  #verifyHeap(): void {
    const { $store: store, $checker: checker } = this;
    const order = this.#order;
    const index = checker.tracksIterators ? this.#findMisplaced() : -1;
    if (index < 0) return;
    const [parent, child] = [store.get(parentOf(index)), store.get(index)];
    // A comparator that is no order breaks a heap too, and then no priority is to blame.
    const isOrder =
      order.requireAntisymmetric(parent, child, false) &&
      order.requireConsistent(mergeSort(this.#sample(SMALL), order.compare));
    if (isOrder) order.report(priorityChanged(checker.operationName, parent, child));
  }

  /** Between full scans it watches the two ways out of a heap: the top, and the last leaf. */
  #findMisplaced(): number {
    const store = this.$store;
    const { compare } = this.#order;
    if (this.#scans.allows(store.size, this.$checker.isPedantic))
      return firstMisplaced(store, store.size, compare);
    const last = store.size - 1;
    if (compare(store.get(last), store.get(parentOf(last))) < 0) return last;
    return firstMisplaced(store, TOP_LEVELS, compare);
  }

  #sample(count: number): T[] {
    const store = this.$store;
    return Array.from({ length: Math.min(store.size, count) }, (_, index) => store.get(index));
  }
}
