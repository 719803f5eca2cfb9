import { Container } from '../container.js';
import type { LoopIterator } from '../loop.js';
import type { InspectOptions, Show } from '../support/printing.js';
import { BitLoop, BitStore } from './bit-store.js';

export function printBits(store: BitStore, show: Show, options: InspectOptions): string {
  const shown: number[] = [];
  for (const index of new BitLoop(store))
    if (shown.push(index) > (options.maxArrayLength ?? Infinity)) break;
  shown.length = store.count();
  return `Bitset(${store.size}) ${show(shown)}`;
}

const storeOf = (bits: Bitset): BitStore => (bits as unknown as { $store: BitStore }).$store;

/** A fixed number of bits, as C++'s `std::bitset`. A loop gives the indices of those that are set. */
export class Bitset extends Container<number> {
  readonly #store: BitStore;

  /** `size` bits, of which those at `indices` are set. O(size / 32 + indices). */
  constructor(size: number, indices?: Iterable<number> | null) {
    super();
    this.#store = new BitStore(size);
    for (const index of indices ?? []) this.#store.set(index, true);
  }

  get [Symbol.toStringTag](): string {
    return 'Bitset';
  }

  /** @internal */
  protected get $store(): BitStore {
    return this.#store;
  }

  /** The number of bits, set or not. O(1). */
  get size(): number {
    return this.#store.size;
  }

  /** The bit at `index`, which must exist. O(1). */
  get(index: number): boolean {
    return this.#store.get(index);
  }

  /** The bit at `index`, or a `RangeError` in every mode. O(1). */
  test(index: number): boolean {
    return this.#store.test(index);
  }

  /** Sets the bit at `index`, which must exist, to `value`; with no argument, sets all. */
  set(index?: number, value: boolean = true): this {
    if (arguments.length > 0) this.#store.set(index!, value);
    else this.#store.fill(true);
    return this;
  }

  /** Clears the bit at `index`, which must exist; with no argument, all. */
  reset(index?: number): this {
    if (arguments.length > 0) this.#store.set(index!, false);
    else this.#store.fill(false);
    return this;
  }

  /** Inverts the bit at `index`, which must exist; with no argument, all. */
  flip(index?: number): this {
    if (arguments.length > 0) this.#store.flip(index!);
    else this.#store.flipAll();
    return this;
  }

  /** How many bits are set. O(size / 32). */
  count(): number {
    return this.#store.count();
  }

  /** Whether a bit is set. O(size / 32). */
  any(): boolean {
    return this.#store.find(0) >= 0;
  }

  /** Whether no bit is set. O(size / 32). */
  none(): boolean {
    return this.#store.find(0) < 0;
  }

  /** Whether every bit is set. O(size / 32). */
  all(): boolean {
    return this.#store.count() === this.#store.size;
  }

  /** As `&=`. `other` must have the same size. O(size / 32). */
  and(other: Bitset): this {
    this.#store.and(storeOf(other));
    return this;
  }

  /** As `|=`. `other` must have the same size. O(size / 32). */
  or(other: Bitset): this {
    this.#store.or(storeOf(other));
    return this;
  }

  /** As `^=`. `other` must have the same size. O(size / 32). */
  xor(other: Bitset): this {
    this.#store.xor(storeOf(other));
    return this;
  }

  /** Clears the bits that are set in `other`, which must have the same size. O(size / 32). */
  andNot(other: Bitset): this {
    this.#store.andNot(storeOf(other));
    return this;
  }

  /** As `<<=`: moves every bit to a higher index, and drops those that leave. O(size / 32). */
  shiftLeft(count: number): this {
    this.#store.shiftLeft(count);
    return this;
  }

  /** As `>>=`: moves every bit to a lower index, and drops those that leave. O(size / 32). */
  shiftRight(count: number): this {
    this.#store.shiftRight(count);
    return this;
  }

  /** The indices of the set bits, ascending. The bits may change meanwhile. */
  [Symbol.iterator](): LoopIterator<number> {
    return new BitLoop(this.#store);
  }

  /** Calls `callback` with the index of each set bit, as a loop would give them. */
  forEach(callback: (index: number) => void, thisArg?: unknown): void {
    const store = this.#store;
    for (let index = store.find(0); index >= 0; index = store.find(index + 1))
      callback.call(thisArg, index);
  }

  /** Whether `other` is a bitset of the same size and bits. O(size / 32). */
  override equals(other: Container<number>): boolean {
    return this.$resembles(other) && this.#store.equals(storeOf(other as Bitset));
  }

  /** O(size / 32). */
  clone(): Bitset {
    const copy = new Bitset(this.size);
    copy.#store.copyFrom(this.#store);
    return copy;
  }

  /** The indices of the set bits, for `JSON.stringify`. */
  override toJSON(): number[] {
    return [...this];
  }

  /** @internal */
  override $snapshot(): unknown {
    return this.#store.toString();
  }

  /** @internal */
  protected override $text(): string {
    return this.#store.toString();
  }

  /** @internal */
  protected override $print(show: Show, options: InspectOptions): string {
    return printBits(this.#store, show, options);
  }
}
