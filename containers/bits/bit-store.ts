import { Loop } from '../loop.js';
import { requireSizeWithin } from '../support/limits.js';

const MAX_BITS = 2 ** 31 - 1;

function onesIn(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

const lowestIn = (word: number): number => 31 - Math.clz32(word & -word);

/** A fixed number of bits, 32 to a word. Those past `size` in the last word are always 0. */
export class BitStore {
  readonly size: number;
  readonly words: Int32Array;

  constructor(size: number) {
    requireSizeWithin(size, MAX_BITS);
    this.size = size > 0 ? size | 0 : 0;
    this.words = new Int32Array(Math.ceil(this.size / 32));
  }

  get(index: number): boolean {
    return (this.words[index >>> 5] & (1 << index)) !== 0;
  }

  /** As `get`, but throws if there is no such bit. */
  test(index: number): boolean {
    if (Number.isInteger(index) && index >= 0 && index < this.size) return this.get(index);
    throw new RangeError(
      `test(${typeof index === 'number' ? index : typeof index}) is out of range for size ${this.size}`,
    );
  }

  set(index: number, value: boolean): void {
    if (value) this.words[index >>> 5] |= 1 << index;
    else this.words[index >>> 5] &= ~(1 << index);
  }

  flip(index: number): void {
    this.words[index >>> 5] ^= 1 << index;
  }

  fill(value: boolean): void {
    this.words.fill(value ? -1 : 0);
    this.trim();
  }

  flipAll(): void {
    const { words } = this;
    for (let at = 0; at < words.length; at++) words[at] = ~words[at];
    this.trim();
  }

  count(): number {
    const { words } = this;
    let count = 0;
    for (let at = 0; at < words.length; at++) count += onesIn(words[at]);
    return count;
  }

  /** The first set bit at or after `index`, or -1. */
  find(index: number): number {
    const { words } = this;
    let at = index >>> 5;
    if (at >= words.length) return -1;
    let word = words[at] & (-1 << index);
    while (word === 0) {
      if (++at === words.length) return -1;
      word = words[at];
    }
    return at * 32 + lowestIn(word);
  }

  // A loop each, since one that took the operation as a callback would not be inlined.

  and({ words: theirs }: BitStore): void {
    const { words } = this;
    for (let at = 0; at < words.length; at++) words[at] &= theirs[at];
  }

  or({ words: theirs }: BitStore): void {
    const { words } = this;
    for (let at = 0; at < words.length; at++) words[at] |= theirs[at];
    this.trim();
  }

  xor({ words: theirs }: BitStore): void {
    const { words } = this;
    for (let at = 0; at < words.length; at++) words[at] ^= theirs[at];
    this.trim();
  }

  andNot({ words: theirs }: BitStore): void {
    const { words } = this;
    for (let at = 0; at < words.length; at++) words[at] &= ~theirs[at];
  }

  /** Towards the higher indices. */
  shiftLeft(count: number): void {
    const { words } = this;
    const [whole, bits] = [Math.floor(count / 32), count & 31];
    for (let at = words.length - 1; at >= 0; at--)
      words[at] = (words[at - whole] << bits) | (bits && words[at - whole - 1] >>> (32 - bits));
    this.trim();
  }

  shiftRight(count: number): void {
    const { words } = this;
    const [whole, bits] = [Math.floor(count / 32), count & 31];
    for (let at = 0; at < words.length; at++)
      words[at] = (words[at + whole] >>> bits) | (bits && words[at + whole + 1] << (32 - bits));
  }

  equals(other: BitStore): boolean {
    return other.size === this.size && this.words.every((word, at) => word === other.words[at]);
  }

  copyFrom(source: BitStore): void {
    this.words.set(source.words);
  }

  /** The highest bit comes first, as in a binary number. */
  toString(): string {
    const digits = Array.from(this.words, (word) => (word >>> 0).toString(2).padStart(32, '0'));
    return digits
      .reverse()
      .join('')
      .slice(32 * digits.length - this.size);
  }

  private trim(): void {
    if (this.size & 31) this.words[this.words.length - 1] &= ~(-1 << this.size);
  }
}

/** Each step looks for the next set bit afresh, so the bits may change meanwhile. */
export class BitLoop extends Loop<number> {
  private from = 0;

  constructor(private readonly store: BitStore) {
    super();
  }

  next(): IteratorResult<number> {
    const index = this.store.find(this.from);
    const done = index < 0;
    this.from = done ? MAX_BITS : index + 1;
    return { done, value: done ? undefined : index } as IteratorResult<number>;
  }
}
