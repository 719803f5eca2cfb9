import type { Allocator } from '../allocators/allocator.js';
import { MAX_ARRAY_LENGTH, requireSizeWithin } from '../support/limits.js';
import { collectArray } from './collect-array.js';
import type { IndexedStore } from './indexed-store.js';

const MIN_CAPACITY = 8;
/** Up to 2¹² slots are one block. More are several, so growth copies little and needs no large array. */
const BLOCK_BITS = 12;
const BLOCK = 1 << BLOCK_BITS;
const IN_BLOCK = BLOCK - 1;

/** Elements in slots that wrap around, so that both ends are cheap. It allocates before it changes. */
export class RingStore<T> implements IndexedStore<T> {
  size = 0;
  origin = 0;
  private blocks: T[][] = [[]];
  private capacity = 0;
  /** The capacity, or `maxSize` where whole blocks come to more. */
  private room = 0;
  /** The slot of the first element. */
  private head = 0;

  constructor(readonly allocator: Allocator) {}

  get maxSize(): number {
    return Math.min(MAX_ARRAY_LENGTH, this.allocator.maxSize(Array));
  }

  get(index: number): T {
    const slot = this.slotOf(index);
    return this.blocks[slot >> BLOCK_BITS]?.[slot & IN_BLOCK];
  }

  set(index: number, value: T): void {
    if (index >= 0 && index < this.capacity) this.put(this.slotOf(index), value);
  }

  pushBack(value: T): void {
    if (this.size >= this.room) this.grow(1);
    this.put(this.slotOf(this.size++), value);
    this.origin = 0;
  }

  pushFront(value: T): void {
    if (this.size >= this.room) this.grow(1);
    this.head = (this.head === 0 ? this.capacity : this.head) - 1;
    this.put(this.head, value);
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
    this.room = 0;
    this.replaceBlocks([[]], 0);
  }

  shrinkToFit(): void {
    const { size } = this;
    const needed = size > BLOCK ? Math.ceil(size / BLOCK) * BLOCK : size;
    if (needed >= this.capacity) return;
    const blocks = size > 0 ? this.allocate(Math.ceil(size / BLOCK), Math.min(size, BLOCK)) : [[]];
    for (let index = 0; index < size; index++)
      blocks[index >> BLOCK_BITS][index & IN_BLOCK] = this.get(index);
    this.room = Math.min(needed, this.maxSize);
    this.replaceBlocks(blocks, needed);
  }

  copyFrom(source: RingStore<T>): void {
    this.grow(source.size);
    for (let index = 0; index < source.size; index++) this.pushBack(source.get(index));
  }

  private slotOf(index: number): number {
    const slot = this.head + index;
    return slot < this.capacity ? slot : slot - this.capacity;
  }

  private put(slot: number, value: T): void {
    this.blocks[slot >> BLOCK_BITS][slot & IN_BLOCK] = value;
  }

  /** A number refers to nothing, and `undefined` in its place would make V8 box all the others. */
  private take(slot: number): T {
    const block = this.blocks[slot >> BLOCK_BITS];
    const value = block[slot & IN_BLOCK];
    if (typeof value !== 'number') block[slot & IN_BLOCK] = undefined as T;
    return value;
  }

  private grow(count: number): void {
    const needed = this.size + count;
    if (!(needed > this.room)) return;
    const { maxSize, capacity } = this;
    requireSizeWithin(needed, maxSize);
    if (capacity >= BLOCK) this.addBlocks(Math.max(needed - capacity, capacity / 8));
    else this.reallocate(Math.min(maxSize, Math.max(needed, 2 * capacity, MIN_CAPACITY)));
    this.room = Math.min(this.capacity, maxSize);
  }

  private reallocate(wanted: number): void {
    const blocks = this.allocate(Math.ceil(wanted / BLOCK), Math.min(wanted, BLOCK));
    for (let index = 0; index < this.size; index++) blocks[0][index] = this.get(index);
    this.replaceBlocks(blocks, blocks.length * blocks[0].length);
  }

  /** Opens the ring at the head's block. Only the tail that had wrapped into that block moves. */
  private addBlocks(slots: number): void {
    const added = this.allocate(Math.ceil(slots / BLOCK), BLOCK);
    const { blocks, head } = this;
    const first = head >> BLOCK_BITS;
    const wrapped = (head & IN_BLOCK) + this.size - this.capacity;
    for (let slot = 0; slot < wrapped; slot++) added[0][slot] = this.take(first * BLOCK + slot);
    this.blocks = [...blocks.slice(first), ...blocks.slice(0, first), ...added];
    this.capacity += added.length * BLOCK;
    this.head &= IN_BLOCK;
  }

  /** All of the blocks, or none. */
  private allocate(count: number, length: number): T[][] {
    const blocks: T[][] = [];
    try {
      while (blocks.length < count) blocks.push(this.allocator.allocate(Array<T>, length));
    } catch (error) {
      for (const block of blocks) this.allocator.deallocate(block, length);
      throw error;
    }
    return blocks;
  }

  private replaceBlocks(blocks: T[][], capacity: number): void {
    const [oldBlocks, oldCapacity] = [this.blocks, this.capacity];
    this.blocks = blocks;
    this.capacity = capacity;
    this.head = 0;
    if (oldCapacity === 0) return;
    for (const block of oldBlocks) this.allocator.deallocate(block, Math.min(oldCapacity, BLOCK));
  }
}
