import type { TypedArray, ViewKind } from './allocator.js';
import { sizeClass } from './blocks.js';
import {
  ALIGNMENT,
  ByteAllocator,
  unlessOutOfMemory,
  type ByteAllocatorOptions,
  type CachingOptions,
} from './byte-allocator.js';
import { requirePowerOfTwo } from './tuning.js';

export interface PoolAllocatorOptions extends ByteAllocatorOptions, CachingOptions {
  /** The largest size class, a power of two; 128 kB by default. A larger block is a fresh one. */
  largestClass?: number;
  /** The size of the buffers that blocks are cut from, a power of two; by default 256 kB or the largest class. */
  chunkSize?: number;
}

const MAX_CHUNK = 1_073_741_824;

/** Keeps freed blocks on a list per power-of-two size, and hands them out again. O(1). */
export class PoolAllocator extends ByteAllocator {
  /** 0 under force new, so that no block is small enough to be kept. */
  readonly #largestClass: number;
  readonly #chunkSize: number;
  readonly #freeLists: TypedArray[][] = Array.from({ length: 32 }, () => []);
  #chunk = new ArrayBuffer(0);
  #chunkUsed = 0;

  constructor(options: PoolAllocatorOptions = {}) {
    super(options);
    const { largestClass = 131_072 } = options;
    requirePowerOfTwo('largestClass', largestClass, ALIGNMENT, MAX_CHUNK);
    const { chunkSize = Math.max(262_144, largestClass) } = options;
    this.#chunkSize = requirePowerOfTwo('chunkSize', chunkSize, largestClass, MAX_CHUNK);
    this.#largestClass = options.forceNew ? 0 : largestClass;
  }

  /** @internal */
  protected $carve(kind: ViewKind, count: number): TypedArray | undefined {
    const bytes = count * kind.BYTES_PER_ELEMENT;
    if (bytes > this.#largestClass) return unlessOutOfMemory(() => new kind(count));
    const exponent = classOf(bytes);
    const freed = this.#freeLists[exponent].pop();
    if (freed === undefined) return this.#cut(kind, count, 1 << exponent);
    // Making a view costs more than all the rest, so the old one is used again where it fits.
    if (freed.constructor === kind && freed.length === count) return freed;
    return new kind(freed.buffer, freed.byteOffset, count);
  }

  /** @internal */
  protected $reclaim(block: TypedArray, bytes: number): void {
    if (bytes <= this.#largestClass) this.#freeLists[classOf(bytes)].push(block);
  }

  #cut(kind: ViewKind, count: number, classBytes: number): TypedArray | undefined {
    if (this.#chunkUsed + classBytes > this.#chunk.byteLength) {
      const chunk = unlessOutOfMemory(() => new ArrayBuffer(this.#chunkSize));
      if (!chunk) return undefined;
      this.#shelveRemainder();
      this.#chunk = chunk;
      this.#chunkUsed = 0;
    }
    this.#chunkUsed += classBytes;
    return new kind(this.#chunk, this.#chunkUsed - classBytes, count);
  }

  /** The end of a chunk is too short for this request, but serves smaller ones. */
  #shelveRemainder(): void {
    for (let rest = this.#chunk.byteLength - this.#chunkUsed; rest > 0; rest &= rest - 1) {
      const bytes = rest & -rest;
      this.$reclaim(new Uint8Array(this.#chunk, this.#chunk.byteLength - rest, bytes), bytes);
    }
  }
}

function classOf(bytes: number): number {
  return sizeClass(Math.max(bytes, ALIGNMENT));
}
