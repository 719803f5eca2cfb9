import { alignUp } from './blocks.js';
import type { MtTuning } from './mt-tuning.js';

// The buffer starts with these 32-bit words, then a 64-bit list head per size class, then chunks.
const MAGIC = 0;
const FORCE_NEW = 1;
const NEXT_CHUNK = 2;
const CACHING_THREADS = 3;
const TUNING = 4;
const TUNING_ORDER = [
  'size',
  'alignment',
  'smallestClass',
  'largestClass',
  'chunkSize',
  'threads',
  'headroom',
] as const;
const HEADS_AT = 64;
const HEADER_BYTES = HEADS_AT + 32 * 8;
const MAGIC_NUMBER = 0x4d744101;

// A free block starts with two addresses.
const NEXT_BATCH = 0;
const NEXT_IN_BATCH = 1;

/**
 * What the threads of an `MtAllocator` share: untouched chunks, and a stack of batches of free
 * blocks per size class. It takes no lock, so a thread that is killed blocks no other.
 */
export class SharedPool {
  readonly tuning: MtTuning;
  readonly forceNew: boolean;
  private readonly words: Int32Array;
  /** The top batch's address, under a count of changes that tells a reused address from the old one. */
  private readonly heads: BigUint64Array;

  static create(tuning: MtTuning, forceNew: boolean): SharedArrayBuffer {
    const firstChunk = alignUp(HEADER_BYTES, tuning.alignment);
    const buffer = new SharedArrayBuffer(firstChunk + (forceNew ? 0 : alignUp(tuning.size, 8)));
    const header = [
      MAGIC_NUMBER,
      Number(forceNew),
      firstChunk,
      0,
      ...TUNING_ORDER.map((name) => tuning[name]),
    ];
    new Int32Array(buffer).set(header);
    return buffer;
  }

  constructor(readonly buffer: SharedArrayBuffer) {
    const isLongEnough =
      buffer?.[Symbol.toStringTag] === 'SharedArrayBuffer' && buffer.byteLength >= HEADER_BYTES;
    if (!isLongEnough || new Int32Array(buffer, 0, 1)[MAGIC] !== MAGIC_NUMBER) {
      throw new TypeError('the buffer must be the `buffer` of an MtAllocator');
    }
    const words = (this.words = new Int32Array(buffer));
    this.heads = new BigUint64Array(buffer, HEADS_AT, 32);
    this.forceNew = words[FORCE_NEW] === 1;
    const entries = TUNING_ORDER.map((name, index) => [name, words[TUNING + index]]);
    this.tuning = Object.fromEntries(entries);
  }

  /** Whether the calling thread may have lists of its own. If so, it must `leave` in the end. */
  join(): boolean {
    return this.advance(CACHING_THREADS, 1, this.tuning.threads) !== undefined;
  }

  leave(): void {
    Atomics.sub(this.words, CACHING_THREADS, 1);
  }

  /** Adds some free blocks of `1 << exponent` bytes to `list`, if there are any. */
  takeBatch(exponent: number, list: number[]): void {
    const batch = this.pop(exponent);
    for (let block = batch; block !== 0; block = this.words[(block >>> 2) + NEXT_IN_BATCH])
      list.push(block);
    if (batch !== 0) return;

    const { chunkSize } = this.tuning;
    const chunk = this.advance(NEXT_CHUNK, chunkSize, this.buffer.byteLength);
    if (chunk === undefined) return;
    for (let index = (chunkSize >>> exponent) - 1; index >= 0; index--)
      list.push(chunk + (index << exponent));
  }

  giveBatch(exponent: number, blocks: number[]): void {
    const { words, heads } = this;
    blocks.forEach(
      (block, index) => (words[(block >>> 2) + NEXT_IN_BATCH] = blocks[index + 1] ?? 0),
    );
    for (;;) {
      const head = Atomics.load(heads, exponent);
      Atomics.store(words, (blocks[0] >>> 2) + NEXT_BATCH, addressIn(head));
      if (this.replaceHead(exponent, head, blocks[0])) return;
    }
  }

  private pop(exponent: number): number {
    for (;;) {
      const head = Atomics.load(this.heads, exponent);
      const batch = addressIn(head);
      if (batch === 0) return 0;
      // If another thread took the batch meanwhile, this reads nonsense and the exchange fails.
      const below = Atomics.load(this.words, (batch >>> 2) + NEXT_BATCH);
      if (this.replaceHead(exponent, head, below)) return batch;
    }
  }

  private replaceHead(exponent: number, head: bigint, address: number): boolean {
    const replacement = (((head >> 32n) + 1n) << 32n) | BigInt(address >>> 0);
    return Atomics.compareExchange(this.heads, exponent, head, replacement) === head;
  }

  /** Adds `step` to a counter unless that passes `limit`, and returns its old value. */
  private advance(counter: number, step: number, limit: number): number | undefined {
    for (;;) {
      const value = Atomics.load(this.words, counter);
      if (value + step > limit) return undefined;
      if (Atomics.compareExchange(this.words, counter, value, value + step) === value) return value;
    }
  }
}

function addressIn(head: bigint): number {
  return Number(head & 0xffffffffn);
}
