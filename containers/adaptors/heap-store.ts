import { mergeSort } from '../algorithms/merge-sort.js';
import { heapify, siftDown, siftUp, type Slots } from '../algorithms/sifting.js';
import type { Comparator } from '../support/compare.js';
import { MAX_NODES, requireSizeWithin } from '../support/limits.js';
import type { AdaptedStore } from './adaptor.js';

/** A binary heap with its smallest element first. */
export class HeapStore<T> implements AdaptedStore<T>, Slots<T> {
  readonly maxSize: number = MAX_NODES;
  /** Where each element is. Only the first `update` starts it, so a queue without one pays nothing. */
  private indices: Map<T, number> | undefined = undefined;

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
    if (this.indices?.size !== this.size)
      this.indices = new Map(this.items.map((element, index) => [element, index]));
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

  toArray(compare: Comparator<T> = this.compare): T[] {
    return mergeSort(this.items.slice(), compare);
  }

  clear(): void {
    this.items = [];
    this.indices = undefined;
  }

  dispose(): void {
    this.clear();
  }
}
