import { heapify, siftDown, siftUp, type Slots } from '../algorithms/sifting.js';
import { isTie, type Comparator } from '../support/compare.js';
import { MAX_NODES, requireSizeWithin } from '../support/limits.js';
import type { AdaptedStore } from './adaptor.js';
import { RoomyMap } from '../support/roomy-map.js';
import { sameValueZero } from '../support/same-value-zero.js';

/** A binary heap with its smallest element first. */
export class HeapStore<T> implements AdaptedStore<T>, Slots<T> {
  readonly maxSize: number = MAX_NODES;
  /** Where each element is. Only the first `update` starts it, so a queue without one pays nothing. */
  private indices: RoomyMap<T, number> | undefined = undefined;

  /** Call `arrange` next. */
  constructor(
    readonly compare: Comparator<T>,
    private items: T[],
  ) {}

  get size(): number {
    return this.items.length;
  }

  get(index: number): T {
    return this.items[index];
  }

  set(index: number, value: T): void {
    this.items[index] = value;
    this.indices?.set(value, index);
  }

  arrange(): this {
    heapify(this, this.size, this.compare);
    return this;
  }

  push(value: T): void {
    requireSizeWithin(this.size + 1, MAX_NODES);
    siftUp(this, this.size, value, this.compare);
  }

  pop(): T {
    const { items } = this;
    const top = items[0];
    const last = items.length - 1;
    if (last > 0) siftDown(this, last, 0, items[last], this.compare);
    items.pop();
    this.indices?.delete(top);
    return top;
  }

  update(item: T): boolean {
    // The counts differ if an element is, or was, in here twice.
    if (this.indices?.size !== this.size) {
      const indices = (this.indices = new RoomyMap<T, number>());
      this.items.forEach((element, index) => indices.set(element, index));
    }
    const index = this.indices.get(item);
    if (index === undefined) return false;
    if (this.items.length > this.indices.size && this.items.indexOf(item) !== index) this.arrange();
    else if (!siftUp(this, index, item, this.compare))
      siftDown(this, this.size, index, item, this.compare);
    return true;
  }

  copyFrom(source: HeapStore<T>): void {
    this.items = source.items.slice();
  }

  /** In the order that `pop` will give, ties included. */
  toArray(compare: Comparator<T> = this.compare): T[] {
    const copy = new HeapStore(compare, this.items.slice());
    return this.items.map(() => copy.pop());
  }

  clear(): void {
    this.items = [];
    this.indices = undefined;
  }

  dispose(): void {
    this.clear();
  }
}

/** Whether two queues of one size give the same items in the same order, but for that of ties. */
export function areSameQueues<T>(ours: T[], theirs: T[], compare: Comparator<T>): boolean {
  const surplus = new RoomyMap<T, number>();
  const count = (item: T, change: number): void => {
    const total = (surplus.get(item) ?? 0) + change;
    if (total === 0) surplus.delete(item);
    else surplus.set(item, total);
  };
  ours.forEach((item, index) => {
    count(item, 1);
    count(theirs[index], -1);
  });
  const isInPlace = (item: T, index: number): boolean =>
    sameValueZero(item, theirs[index]) || isTie(compare, item, theirs[index]);
  // The items are compared only once they are known to be this comparator's own.
  return surplus.size === 0 && ours.every(isInPlace);
}
