import type { Allocator } from '../allocators/allocator.js';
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
