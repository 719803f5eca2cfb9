import type { Block, TypedArray, ViewKind } from './allocator.js';
import { alignUp, kindOf } from './blocks.js';
import { ByteAllocator, type ByteAllocatorOptions } from './byte-allocator.js';
import { requireCallback, requireInteger } from './tuning.js';
import { WasmHeap, type Heap, type WasmMemory } from './wasm-heap.js';

/** What `MallocAllocator` uses of a WebAssembly instance's exports. */
export interface WasmExports {
  readonly memory: WasmMemory;
  readonly malloc?: (bytes: number) => number;
  readonly free?: (address: number) => void;
  readonly __heap_base?: { readonly value: number };
}

export interface MallocAllocatorOptions extends ByteAllocatorOptions {
  /** Where the heap starts, if the module has no `malloc`. By default its `__heap_base`, or else 8. */
  heapBase?: number;
}

/** Where a block is. A view forgets that when the memory grows. */
interface Placement {
  /** What `malloc` returned, and was asked for. */
  readonly pointer: number;
  readonly bytes: number;
  readonly count: number;
  isLive: boolean;
}

/** Blocks in a `WebAssembly.Memory`: from the module's own `malloc`, or from a coalescing heap. */
export class MallocAllocator extends ByteAllocator {
  readonly #memory: WasmMemory;
  readonly #heap: Heap;
  readonly #placements = new WeakMap<TypedArray, Placement>();

  constructor(source: WasmMemory | WasmExports, options: MallocAllocatorOptions = {}) {
    super(options);
    const module = ('memory' in Object(source) ? source : { memory: source }) as WasmExports;
    const { memory, malloc, free } = module;
    if (typeof memory?.grow !== 'function') {
      throw new TypeError(
        'MallocAllocator needs a WebAssembly.Memory, or exports that have a memory',
      );
    }
    this.#memory = memory;
    if (malloc || free) {
      const give = requireCallback('free', free)!;
      this.#heap = { malloc: requireCallback('malloc', malloc)!, free: (address) => give(address) };
    } else {
      const base = options.heapBase ?? module.__heap_base?.value ?? 0;
      this.#heap = new WasmHeap(
        memory,
        requireInteger('heapBase', base, 0, memory.buffer.byteLength),
      );
    }
  }

  /** Takes a block back. The count is not needed, so the `length` of a detached view does no harm. */
  override deallocate(block: Block, count: number): void;
  override deallocate(block: Block): void {
    if (block != null && !Array.isArray(block)) this.$reclaim(block);
  }

  /** A view of `block` that works, after growth of the memory detached the old one. Free either. */
  reattach<B extends TypedArray>(block: B): B {
    const placement = this.#placements.get(block);
    return placement?.isLive && block.length === 0 ? this.#view(kindOf(block), placement) : block;
  }

  /** @internal */
  protected $carve(kind: ViewKind, count: number): TypedArray | undefined {
    const width = kind.BYTES_PER_ELEMENT;
    let bytes = count * width;
    let pointer = this.#heap.malloc(bytes) >>> 0;
    if (pointer % width !== 0) {
      // This malloc aligns less than the kind needs, so take enough to skip ahead.
      this.#heap.free(pointer, bytes);
      pointer = this.#heap.malloc((bytes += width)) >>> 0;
    }
    return pointer === 0 ? undefined : this.#view(kind, { pointer, bytes, count, isLive: true });
  }

  /** @internal */
  protected $reclaim(block: TypedArray): void {
    const placement = this.#placements.get(block);
    if (!placement?.isLive) return;
    placement.isLive = false;
    this.#heap.free(placement.pointer, placement.bytes);
  }

  #view<B extends TypedArray>(kind: ViewKind<B>, placement: Placement): B {
    const address = alignUp(placement.pointer, kind.BYTES_PER_ELEMENT);
    const view = new kind(this.#memory.buffer, address, placement.count);
    this.#placements.set(view, placement);
    return view;
  }
}
