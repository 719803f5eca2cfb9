import type { TypedArray, ViewKind } from './allocator.js';
import { sizeClass } from './blocks.js';
import {
  ByteAllocator,
  unlessOutOfMemory,
  type ByteAllocatorOptions,
  type CachingOptions,
} from './byte-allocator.js';
import { completeTuning, type MtTuning } from './mt-tuning.js';
import { SharedPool } from './shared-pool.js';

export interface MtAllocatorOptions
  extends Partial<MtTuning>, ByteAllocatorOptions, CachingOptions {
  /** Another thread's `buffer`, to allocate from the same pool. The tuning and `forceNew` are then that pool's. */
  buffer?: SharedArrayBuffer;
}

/** One thread's blocks of one size class. */
interface Cache {
  readonly free: number[];
  used: number;
}

/** Blocks in shared memory for worker threads. Any thread may free any block. Amortised O(1). */
export class MtAllocator extends ByteAllocator {
  readonly #pool: SharedPool;
  /** 0 under force new, so that no block is small enough to be kept. */
  readonly #largestClass: number;
  readonly #caches: Cache[] = Array.from({ length: 32 }, () => ({ free: [], used: 0 }));
  #isCaching: boolean;

  constructor(options: MtAllocatorOptions = {}) {
    super(options);
    const buffer = options.buffer ?? SharedPool.create(completeTuning(options), !!options.forceNew);
    this.#pool = new SharedPool(buffer);
    this.#largestClass = this.#pool.forceNew ? 0 : this.#pool.tuning.largestClass;
    this.#isCaching = this.#pool.join();
  }

  /** Send this to a worker, and pass it to that worker's constructor. */
  get buffer(): SharedArrayBuffer {
    return this.#pool.buffer;
  }

  /** Gives this thread's cached blocks back to the others. */
  flush(): void {
    this.#caches.forEach((_, exponent) => this.#keepOnly(0, exponent));
  }

  /** Flushes, and stops caching. Call it before a worker ends, or its cached blocks are lost. */
  [Symbol.dispose](): void {
    this.flush();
    if (this.#isCaching) this.#pool.leave();
    this.#isCaching = false;
  }

  /** @internal */
  protected $carve(kind: ViewKind, count: number): TypedArray | undefined {
    const bytes = count * kind.BYTES_PER_ELEMENT;
    if (bytes > this.#largestClass)
      return unlessOutOfMemory(() => new kind(new SharedArrayBuffer(bytes), 0, count));
    const exponent = this.#classOf(bytes);
    const cache = this.#caches[exponent];
    if (cache.free.length === 0) this.#pool.takeBatch(exponent, cache.free);
    const address = cache.free.pop();
    if (address === undefined) return undefined;
    cache.used++;
    if (!this.#isCaching) this.#keepOnly(0, exponent);
    return new kind(this.buffer, address, count);
  }

  /** @internal */
  protected $reclaim(block: TypedArray, bytes: number): void {
    // No block of the pool starts at 0, where its header is.
    if (bytes > this.#largestClass || block.byteOffset === 0) return;
    const { chunkSize, headroom } = this.#pool.tuning;
    const exponent = this.#classOf(bytes);
    const cache = this.#caches[exponent];
    cache.free.push(block.byteOffset);
    cache.used = Math.max(0, cache.used - 1);
    const limit = this.#isCaching ? (chunkSize >>> exponent) + (cache.used * headroom) / 100 : 0;
    // Down to half, so that the next few calls need not touch shared state.
    if (cache.free.length > limit) this.#keepOnly(Math.floor(limit / 2), exponent);
  }

  /** @internal */
  protected override $empty(kind: ViewKind): TypedArray {
    return new kind(this.buffer, 0, 0);
  }

  #classOf(bytes: number): number {
    const { smallestClass, alignment } = this.#pool.tuning;
    return sizeClass(Math.max(bytes, smallestClass, alignment));
  }

  #keepOnly(count: number, exponent: number): void {
    const { free } = this.#caches[exponent];
    // A thread with no cache would otherwise take and return a whole batch for every block.
    const perBatch = this.#isCaching ? this.#pool.tuning.chunkSize >>> exponent : 1;
    while (free.length > count) {
      this.#pool.giveBatch(exponent, free.splice(Math.max(count, free.length - perBatch)));
    }
  }
}
