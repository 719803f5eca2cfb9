import type { Block, BlockKind, TypedArray, ViewKind } from './allocator.js';
import { alignUp } from './blocks.js';
import { ALIGNMENT, ByteAllocator, type ByteAllocatorOptions } from './byte-allocator.js';
import { FreeRanges } from './free-ranges.js';

/** It is given `reset` itself, from which to find the caller. */
type Watcher = (entry: () => void) => void;

/** A fixed arena in the caller's own buffer. Freed neighbours coalesce. */
export class ArrayAllocator extends ByteAllocator {
  readonly #buffer: ArrayBufferLike;
  readonly #start: number;
  readonly #size: number;
  #free!: FreeRanges;
  /** Blocks since the last reset: a container may still hand back an older one. */
  #live!: WeakSet<TypedArray>;
  #generation = 0;
  #hasCarved = false;
  #watchers: Watcher[] = [];

  /** Uses the whole of a buffer, or just the bytes of a view, in multiples of 8. */
  constructor(arena: ArrayBufferLike | ArrayBufferView, options?: ByteAllocatorOptions) {
    super(options);
    if (typeof arena?.byteLength !== 'number')
      throw new TypeError('the arena must be a buffer or a view of one');
    const { buffer, byteOffset } = ArrayBuffer.isView(arena) ? arena : new DataView(arena);
    const end = byteOffset + arena.byteLength;
    this.#buffer = buffer;
    this.#start = alignUp(byteOffset, ALIGNMENT);
    this.#size = Math.max(0, end - (end % ALIGNMENT) - this.#start);
    this.#freeAll();
  }

  /** How often `reset` was called. */
  get generation(): number {
    return this.#generation;
  }

  /** Frees every block at once. O(1). */
  reset(): void {
    this.#generation++;
    this.#freeAll();
    for (const watcher of this.#watchers.splice(0)) watcher(ArrayAllocator.prototype.reset);
  }

  /** @internal For the checked modes. */
  $afterNextReset(watcher: Watcher): void {
    this.#watchers.push(watcher);
  }

  /** @internal Whether any memory was handed out since the last reset. */
  get $hasCarved(): boolean {
    return this.#hasCarved;
  }

  override maxSize(kind: BlockKind<Block>): number {
    const width = kind.BYTES_PER_ELEMENT;
    return Math.min(super.maxSize(kind), width ? this.#size / width : Infinity);
  }

  /** @internal */
  protected $carve(kind: ViewKind, count: number): TypedArray | undefined {
    const address = this.#free.take(alignUp(count * kind.BYTES_PER_ELEMENT, ALIGNMENT));
    if (address === undefined) return undefined;
    const block = new kind(this.#buffer, address, count);
    this.#live.add(block);
    this.#hasCarved = true;
    return block;
  }

  /** @internal */
  protected $reclaim(block: TypedArray): void {
    if (this.#live.delete(block))
      this.#free.give(block.byteOffset, alignUp(block.byteLength, ALIGNMENT));
  }

  #freeAll(): void {
    this.#live = new WeakSet();
    this.#hasCarved = false;
    this.#free = new FreeRanges();
    this.#free.give(this.#start, this.#size);
  }
}
