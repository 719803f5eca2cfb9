import { alignUp } from './blocks.js';
import { ALIGNMENT, unlessOutOfMemory } from './byte-allocator.js';
import { FreeRanges } from './free-ranges.js';

/** A `WebAssembly.Memory`. */
export interface WasmMemory {
  readonly buffer: ArrayBufferLike;
  grow(pages: number): number;
}

/** C's pair, where an address of 0 means no room. */
export interface Heap {
  malloc(bytes: number): number;
  free(address: number, bytes: number): void;
}

const PAGE = 65_536;

/** A heap for a memory that has none. It owns the bytes from `base` on, and the pages that it adds. */
export class WasmHeap implements Heap {
  private readonly ranges = new FreeRanges();

  constructor(
    private readonly memory: WasmMemory,
    base: number,
  ) {
    const start = alignUp(Math.max(base, 1), ALIGNMENT);
    this.ranges.give(start, memory.buffer.byteLength - start);
  }

  malloc(bytes: number): number {
    const size = alignUp(bytes, ALIGNMENT);
    return this.ranges.take(size) ?? (this.growFor(size) ? this.ranges.take(size)! : 0);
  }

  free(address: number, bytes: number): void {
    this.ranges.give(address, alignUp(bytes, ALIGNMENT));
  }

  private growFor(size: number): boolean {
    const { memory, ranges } = this;
    const end = memory.buffer.byteLength;
    const reserved = end === 0 ? ALIGNMENT : 0;
    const pages = Math.ceil((reserved + size - ranges.freeBelow(end)) / PAGE);
    const oldPages = unlessOutOfMemory(() => memory.grow(pages));
    if (oldPages === undefined) return false;
    ranges.give(oldPages * PAGE + reserved, pages * PAGE - reserved);
    return true;
  }
}
