import type { Allocator } from '../allocators/allocator.js';
import { defaultAllocator } from '../allocators/new-allocator.js';
import { collectArray } from './collect-array.js';
import { ContiguousStore } from './contiguous-store.js';

/** Any values, in an `Array`. */
export class ArrayStore<T> extends ContiguousStore<T, T[]> {
  constructor(allocator: Allocator) {
    super([], Array<T>, allocator);
  }

  get(index: number): T {
    return this.block[index];
  }

  set(index: number, value: T): void {
    this.block[index] = value;
  }

  collect(items: Iterable<T>): T[] {
    return collectArray(items, this.maxSize);
  }

  copyOut(from: number, to: number): T[] {
    return this.block.slice(from, to);
  }

  data(): T[] {
    return this.block;
  }

  protected attached(): T[] {
    return this.block;
  }

  protected copyTo(target: T[], at: number, from: number, to: number): void {
    // V8 has no fast path for Array's copyWithin.
    const block = this.block;
    const shift = at - from;
    if (shift > 0) for (let i = to - 1; i >= from; i--) target[i + shift] = block[i];
    else for (let i = from; i < to; i++) target[i + shift] = block[i];
  }

  /** `splice` moves memory ten times as fast as a loop, but all of the block, and changes its length. */
  protected override closeGap(from: number, to: number): void {
    const moved = this.size - to;
    if (moved < 64 || moved * 8 < this.capacity - from || this.allocator !== defaultAllocator)
      return super.closeGap(from, to);
    for (let { length } = this.block.splice(from, to - from); length > 0; length--)
      this.block.push(0 as T);
  }

  protected fill(value: T, from: number, to: number): void {
    this.block.fill(value, from, to);
  }

  protected truncate(size: number): void {
    // A number refers to nothing, and `undefined` in its place would make V8 box all the others.
    const block: unknown[] = this.block;
    for (let i = size; i < this.size; i++) if (typeof block[i] !== 'number') block[i] = undefined;
    this.size = size;
  }
}
