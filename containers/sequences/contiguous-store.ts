import type { Allocator, Block, BlockKind } from '../allocators/allocator.js';
import { engineLimit, requireSizeWithin } from '../support/limits.js';
import type { IndexedStore } from './indexed-store.js';

/**
 * Elements in one growing block. Every method allocates before it changes anything, so a failed
 * allocation leaves the store as it was. Subclasses touch the elements, which keeps the engine's
 * inline caches for arrays apart from those for typed arrays.
 */
export abstract class ContiguousStore<T, B extends Block = Block> implements IndexedStore<T> {
  size = 0;
  capacity = 0;
  readonly origin: number = 0;

  /** While the capacity is 0, `block` is an empty stand-in that no allocator owns. */
  constructor(
    protected block: B,
    readonly kind: BlockKind<B>,
    readonly allocator: Allocator,
  ) {}

  abstract get(index: number): T;
  abstract set(index: number, value: T): void;
  abstract collect(items: Iterable<T>): ArrayLike<T>;
  abstract data(): B;
  /** The block, ready for use. */
  protected abstract attached(): B;
  /** Copies this store's `[from, to)` into `target`, which may be its own block. */
  protected abstract copyTo(target: B, at: number, from: number, to: number): void;
  protected abstract fill(value: T | undefined, from: number, to: number): void;
  /** Lowers the size, and drops what the slots past it refer to. */
  protected abstract truncate(size: number): void;

  get maxSize(): number {
    return Math.min(engineLimit(this.kind), this.allocator.maxSize(this.kind));
  }

  pushBack(value: T): void {
    const size = this.size;
    if (size === this.capacity) this.makeRoom(1);
    this.set(size, value);
    this.size = size + 1;
  }

  popBack(): T {
    const last = this.size - 1;
    const value = this.get(last);
    if (last >= 0) this.truncate(last);
    return value;
  }

  insert(index: number, value: T): void {
    // Storing at the end first lets a value that the block refuses throw before anything moves.
    this.pushBack(value);
    if (!(index >= 0 && index < this.size)) return;
    this.copyTo(this.attached(), index + 1, index, this.size - 1);
    this.set(index, value);
  }

  insertAll(index: number, items: ArrayLike<T>): void {
    this.replace(index, index, items);
  }

  erase(from: number, to: number): void {
    const end = Math.min(to, this.size);
    if (!(from >= 0 && from < end)) return;
    this.closeGap(from, end);
    this.truncate(this.size - (end - from));
  }

  replace(from: number, to: number, items: ArrayLike<T>): void {
    // Clamped so that no position, not even NaN, can corrupt the size and make a loop endless.
    const end = to >= 0 && to < this.size ? to : this.size;
    const start = from >= 0 && from < end ? from : end;
    const added = items.length - (end - start);
    this.makeRoom(added);
    this.copyTo(this.attached(), end + added, end, this.size);
    if (added < 0) this.truncate(this.size + added);
    else this.size += added;
    this.write(start, items);
  }

  assign(items: ArrayLike<T>): void {
    this.reserve(items.length);
    this.replace(0, this.size, items);
  }

  resize(size: number, fill?: T): void {
    if (!(size > this.size)) return this.erase(size, this.size);
    this.makeRoom(size - this.size);
    this.fill(fill, this.size, size);
    this.size = size;
  }

  reserve(capacity: number): void {
    if (capacity > this.capacity) this.grow(capacity, capacity);
  }

  shrinkToFit(): void {
    if (this.size < this.capacity) this.reallocate(this.size);
  }

  dispose(): void {
    this.truncate(0);
    this.shrinkToFit();
  }

  copyFrom(source: this): void {
    this.reserve(source.size);
    source.copyTo(this.attached(), 0, 0, source.size);
    this.size = source.size;
  }

  protected closeGap(from: number, to: number): void {
    this.copyTo(this.attached(), from, to, this.size);
  }

  protected write(at: number, items: ArrayLike<T>): void {
    for (let index = 0; index < items.length; index++) this.set(at + index, items[index]);
  }

  protected grow(needed: number, wanted: number): void {
    const maxSize = this.maxSize;
    requireSizeWithin(needed, maxSize);
    this.reallocate(Math.min(wanted, maxSize));
  }

  protected makeRoom(count: number): void {
    const size = this.size;
    if (size + count > this.capacity) this.grow(size + count, size + Math.max(size, count));
  }

  private reallocate(capacity: number): void {
    const block = capacity > 0 ? this.allocator.allocate(this.kind, capacity) : new this.kind(0);
    const oldBlock = this.attached();
    const oldCapacity = this.capacity;
    this.copyTo(block, 0, 0, this.size);
    this.block = block;
    this.capacity = capacity;
    if (oldCapacity > 0) this.allocator.deallocate(oldBlock, oldCapacity);
  }
}
