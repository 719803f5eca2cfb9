import type { Items } from '../algorithms/merge-sort.js';
import type { Allocator, BlockKind, TypedArray } from '../allocators/allocator.js';
import { defaultAllocator } from '../allocators/new-allocator.js';
import { requireSizeWithin } from '../support/limits.js';
import { ContiguousStore } from './contiguous-store.js';

// All typed arrays have the same methods, so one of them stands for the rest in this file.
type Numbers = Float64Array;

/** Numbers or bigints, in a typed array. */
export class TypedStore<T> extends ContiguousStore<T, Numbers> {
  constructor(kind: BlockKind<TypedArray>, allocator: Allocator) {
    super(new kind(0) as Numbers, kind as BlockKind<Numbers>, allocator);
  }

  get(index: number): T {
    return this.attached()[index] as T;
  }

  set(index: number, value: T): void {
    this.attached()[index] = value as number;
  }

  collect(items: Iterable<T>): ArrayLike<T> {
    const maxSize = this.maxSize;
    const scratch = new TypedStore<T>(this.kind, defaultAllocator);
    if (Array.isArray(items) || ArrayBuffer.isView(items)) {
      requireSizeWithin((items as T[]).length, maxSize);
      scratch.assign(items as T[]);
    } else {
      for (const item of items) {
        requireSizeWithin(scratch.size + 1, maxSize);
        scratch.pushBack(item);
      }
    }
    return scratch.data() as ArrayLike<unknown> as ArrayLike<T>;
  }

  copyOut(from: number, to: number): Items<T> | undefined {
    return this.attached().slice(from, to) as Items<unknown> as Items<T>;
  }

  data(): Numbers {
    return this.attached().subarray(0, this.size);
  }

  /** Any allocation may grow a WebAssembly memory, and that detaches every view of it. */
  protected attached(): Numbers {
    const block = this.block;
    return block.length < this.capacity
      ? (this.block = this.allocator.reattach?.(block) ?? block)
      : block;
  }

  protected override write(at: number, items: ArrayLike<T>): void {
    this.attached().set(items as ArrayLike<number>, at);
  }

  protected copyTo(target: Numbers, at: number, from: number, to: number): void {
    if (from >= to) return;
    if (target === this.attached()) target.copyWithin(at, from, to);
    else target.set(this.attached().subarray(from, to), at);
  }

  protected fill(value: T | undefined, from: number, to: number): void {
    // '0' converts to both 0 and 0n.
    this.attached().fill((value ?? '0') as number, from, to);
  }

  protected truncate(size: number): void {
    this.size = size;
  }
}
