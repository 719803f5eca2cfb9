import type { TypedArray, ViewKind } from './allocator.js';
import { alignUp } from './blocks.js';
import {
  ALIGNMENT,
  ByteAllocator,
  unlessOutOfMemory,
  type ByteAllocatorOptions,
  type CachingOptions,
} from './byte-allocator.js';
import { requireInteger } from './tuning.js';

export interface BitmapAllocatorOptions extends ByteAllocatorOptions, CachingOptions {
  /** The bytes of one block, up to 1 MB; 64 by default. A larger request gets a fresh block. */
  blockSize?: number;
}

/** One summary word covers a chunk's 32 words of 32 bits. */
const BLOCKS_PER_CHUNK = 1024;

/** A buffer of equal blocks. A set bit is a free block. */
class Chunk {
  used = 0;
  private readonly words = new Int32Array(32).fill(-1);
  /** A set bit is a word with a free block. */
  private summary = -1;

  constructor(readonly buffer: ArrayBuffer) {}

  take(): number {
    const word = lowestBit(this.summary);
    const bit = lowestBit(this.words[word]);
    if ((this.words[word] &= ~(1 << bit)) === 0) this.summary &= ~(1 << word);
    this.used++;
    return word * 32 + bit;
  }

  give(index: number): void {
    const word = index >>> 5;
    if (this.words[word] & (1 << index)) return;
    this.words[word] |= 1 << index;
    this.summary |= 1 << word;
    this.used--;
  }
}

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** Many blocks of one size, at one bit of bookkeeping each. O(1). */
export class BitmapAllocator extends ByteAllocator {
  /** 0 under force new, so that no block is small enough to be kept. */
  readonly #blockSize: number;
  readonly #chunks = new WeakMap<ArrayBufferLike, Chunk>();
  readonly #withRoom = new Set<Chunk>();
  /** The chunk that blocks are taken from. It alone is kept when it becomes empty. */
  #current: Chunk | undefined;

  constructor(options: BitmapAllocatorOptions = {}) {
    super(options);
    const blockSize = requireInteger('blockSize', options.blockSize ?? 64, 1, 1_048_576);
    this.#blockSize = options.forceNew ? 0 : alignUp(blockSize, ALIGNMENT);
  }

  /** @internal */
  protected $carve(kind: ViewKind, count: number): TypedArray | undefined {
    if (count * kind.BYTES_PER_ELEMENT > this.#blockSize)
      return unlessOutOfMemory(() => new kind(count));
    if (!this.#current || this.#current.used === BLOCKS_PER_CHUNK)
      this.#current = this.#nextChunk();
    const chunk = this.#current;
    return chunk && new kind(chunk.buffer, chunk.take() * this.#blockSize, count);
  }

  /** @internal */
  protected $reclaim(block: TypedArray, bytes: number): void {
    const chunk = bytes <= this.#blockSize && this.#chunks.get(block.buffer);
    if (!chunk) return;
    chunk.give(block.byteOffset / this.#blockSize);
    if (chunk === this.#current) return;
    if (chunk.used > 0) this.#withRoom.add(chunk);
    else this.#withRoom.delete(chunk);
  }

  #nextChunk(): Chunk | undefined {
    const [partlyUsed] = this.#withRoom;
    if (this.#withRoom.delete(partlyUsed)) return partlyUsed;
    const buffer = unlessOutOfMemory(() => new ArrayBuffer(BLOCKS_PER_CHUNK * this.#blockSize));
    if (!buffer) return undefined;
    const chunk = new Chunk(buffer);
    this.#chunks.set(buffer, chunk);
    return chunk;
  }
}
