import { BitLoop, BitStore } from '../../../containers/bits/bit-store.js';
import { printBits, type Bitset } from '../../../containers/bits/bitset.js';
import type { Container } from '../../../containers/container.js';
import type { InspectOptions, Show } from '../../../containers/support/printing.js';
import { CheckedContainer, type SameMembers } from '../base/checked-container.js';

export class CheckedBitset extends CheckedContainer<number> implements SameMembers<Bitset> {
  readonly #store: BitStore;

  constructor(size: number, indices?: Iterable<number> | null) {
    super(CheckedBitset.prototype, undefined);
    this.$checker.requireCount(size, 'constructor');
    const store = (this.#store = new BitStore(size));
    this.$checker.describeState = () => `size ${store.size}`;
    if (indices == null) return;
    this.$requireIterable(indices, 'constructor');
    for (const index of indices) store.set(this.#checked(index, 'constructor'), true);
  }

  get [Symbol.toStringTag](): string {
    return 'Bitset';
  }

  protected get $store(): BitStore {
    return this.#store;
  }

  get size(): number {
    return this.#store.size;
  }

  get(index: number): boolean {
    return this.#store.get(this.#checked(index, 'get'));
  }

  test(index: number): boolean {
    return this.#store.test(index);
  }

  set(index?: number, value: boolean = true): this {
    if (arguments.length > 0) this.#store.set(this.#checked(index!, 'set'), value);
    else this.#store.fill(true);
    return this;
  }

  reset(index?: number): this {
    if (arguments.length > 0) this.#store.set(this.#checked(index!, 'reset'), false);
    else this.#store.fill(false);
    return this;
  }

  flip(index?: number): this {
    if (arguments.length > 0) this.#store.flip(this.#checked(index!, 'flip'));
    else this.#store.flipAll();
    return this;
  }

  count(): number {
    return this.#store.count();
  }

  any(): boolean {
    return this.#store.find(0) >= 0;
  }

  none(): boolean {
    return this.#store.find(0) < 0;
  }

  all(): boolean {
    return this.#store.count() === this.#store.size;
  }

  and(other: Bitset): this {
    return this.#combine('and', other);
  }

  or(other: Bitset): this {
    return this.#combine('or', other);
  }

  xor(other: Bitset): this {
    return this.#combine('xor', other);
  }

  andNot(other: Bitset): this {
    return this.#combine('andNot', other);
  }

  shiftLeft(count: number): this {
    this.$checker.requireCount(count, 'shiftLeft');
    this.#store.shiftLeft(count);
    return this;
  }

  shiftRight(count: number): this {
    this.$checker.requireCount(count, 'shiftRight');
    this.#store.shiftRight(count);
    return this;
  }

  [Symbol.iterator](): IterableIterator<number> {
    return new BitLoop(this.#store);
  }

  forEach(callback: (index: number) => void, thisArg?: unknown): void {
    this.$checker.requireFunction(callback, 'forEach');
    for (const index of new BitLoop(this.#store)) callback.call(thisArg, index);
  }

  override equals(other: Container<number>): boolean {
    return this.$resembles(other) && this.#store.equals((other as this).$store);
  }

  clone(): CheckedBitset {
    return this.$fillClone(new CheckedBitset(this.size) as this);
  }

  override $snapshot(): unknown {
    return this.#store.toString();
  }

  protected override $text(): string {
    return this.#store.toString();
  }

  protected override $print(show: Show, options: InspectOptions): string {
    return printBits(this.#store, show, options);
  }

  protected $release(): void {}

  #checked(index: number, operation: string): number {
    if (!(Number.isInteger(index) && index >= 0 && index < this.#store.size))
      this.$checker.requireIndex(index, this.#store.size, operation);
    return index;
  }

  #combine(operation: 'and' | 'or' | 'xor' | 'andNot', other: unknown): this {
    const theirs = (other as this | undefined)?.$store;
    if (!(theirs instanceof BitStore))
      this.$checker.reject(operation, 'the other bitset', other, 'a Bitset');
    else if (theirs.size !== this.size)
      this.$checker.reject(
        operation,
        "the other bitset's size",
        theirs.size,
        `a Bitset of size ${this.size}`,
      );
    this.#store[operation](theirs!);
    return this;
  }
}
