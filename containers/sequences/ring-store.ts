import type { Allocator } from '../allocators/allocator.js';
import { MAX_ARRAY_LENGTH, requireSizeWithin } from '../support/limits.js';
import { collectArray } from './collect-array.js';
import type { IndexedStore } from './indexed-store.js';

const MIN_CAPACITY = 8;

/** Elements in one block that wraps around, so that both ends are cheap. It allocates before it changes. */
export class RingStore<T> implements IndexedStore<T> {
  size = 0;
  origin = 0;
  private block: T[] = [];
  private capacity = 0;
  /** The slot of the first element. */
  private head = 0;

  constructor(readonly allocator: Allocator) {}

  get maxSize(): number {
    return Math.min(MAX_ARRAY_LENGTH, this.allocator.maxSize(Array));
  }

  get(index: number): T {
    return this.block[this.slotOf(index)];
  }

  set(index: number, value: T): void {
    this.block[this.slotOf(index)] = value;
  }

  pushBack(value: T): void {
    if (this.size === this.capacity) this.grow(1);
    this.block[this.slotOf(this.size++)] = value;
    this.origin = 0;
  }

  pushFront(value: T): void {
    if (this.size === this.capacity) this.grow(1);
    this.head = (this.head === 0 ? this.capacity : this.head) - 1;
    this.block[this.head] = value;
    this.size++;
    this.origin = 0;
  }

  popBack(): T {
    return this.size > 0 ? this.take(this.slotOf(--this.size)) : (undefined as T);
  }

  popFront(): T {
    if (this.size === 0) return undefined as T;
    const slot = this.head;
    this.head = this.slotOf(1);
    this.size--;
    this.origin++;
    return this.take(slot);
  }

  collect(items: Iterable<T>): T[] {
    return collectArray(items, this.maxSize);
  }

  insert(index: number, value: T): void {
    this.insertAll(index, [value]);
  }

  /** Moves whichever side is shorter. */
  insertAll(index: number, items: ArrayLike<T>): void {
    const count = items.length;
    if (count === 0) return;
    const at = index >= 0 && index < this.size ? index : this.size;
    this.grow(count);
    if (at < this.size - at) {
      this.head = this.slotOf(this.capacity - count);
      for (let i = 0; i < at; i++) this.set(i, this.get(i + count));
    } else {
      for (let i = this.size - 1; i >= at; i--) this.set(i + count, this.get(i));
    }
    for (let i = 0; i < count; i++) this.set(at + i, items[i]);
    this.size += count;
    this.origin = 0;
  }

  erase(from: number, to: number): void {
    const end = Math.min(to, this.size);
    if (!(from >= 0 && from < end)) return;
    const count = end - from;
    if (from < this.size - end) {
      for (let i = from - 1; i >= 0; i--) this.set(i + count, this.get(i));
      for (let i = 0; i < count; i++) this.popFront();
    } else {
      for (let i = end; i < this.size; i++) this.set(i - count, this.get(i));
      for (let i = 0; i < count; i++) this.popBack();
    }
  }

  assign(items: ArrayLike<T>): void {
    this.grow(items.length - this.size);
    this.clear();
    this.insertAll(0, items);
  }

  resize(size: number, fill?: T): void {
    this.grow(size - this.size);
    while (this.size < size) this.pushBack(fill as T);
    this.erase(size, this.size);
  }

  clear(): void {
    this.erase(0, this.size);
  }

  toArray(): T[] {
    return Array.from({ length: this.size }, (_, index) => this.get(index));
  }

  dispose(): void {
    this.clear();
    this.replaceBlock([], 0);
  }

  copyFrom(source: RingStore<T>): void {
    this.grow(source.size);
    for (let index = 0; index < source.size; index++) this.pushBack(source.get(index));
  }

  private slotOf(index: number): number {
    const slot = this.head + index;
    return slot < this.capacity ? slot : slot - this.capacity;
  }

  /** A number refers to nothing, and `undefined` in its place would make V8 box all the others. */
  private take(slot: number): T {
    const value = this.block[slot];
    if (typeof value !== 'number') this.block[slot] = undefined as T;
    return value;
  }

  private grow(count: number): void {
    const needed = this.size + count;
    if (!(needed > this.capacity)) return;
    const maxSize = this.maxSize;
    requireSizeWithin(needed, maxSize);
    const capacity = Math.min(maxSize, Math.max(needed, 2 * this.capacity, MIN_CAPACITY));
    const block = this.allocator.allocate(Array<T>, capacity);
    for (let index = 0; index < this.size; index++) block[index] = this.get(index);
    this.replaceBlock(block, capacity);
  }

  private replaceBlock(block: T[], capacity: number): void {
    const [oldBlock, oldCapacity] = [this.block, this.capacity];
    this.block = block;
    this.capacity = capacity;
    this.head = 0;
    if (oldCapacity > 0) this.allocator.deallocate(oldBlock, oldCapacity);
  }
}
