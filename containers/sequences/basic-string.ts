import type { Allocator } from '../allocators/allocator.js';
import { defaultAllocator } from '../allocators/new-allocator.js';
import type { ContainerOptions } from '../container.js';
import type { RandomAccessIterator } from '../iterators.js';
import type { Show } from '../support/printing.js';
import { ContiguousSequence } from './contiguous-sequence.js';
import * as search from './string-search.js';
import { StringStore } from './string-store.js';

export interface BasicStringOptions extends ContainerOptions {
  /** Where the storage comes from. The default is a `NewAllocator`. */
  allocator?: Allocator;
}

type Position = RandomAccessIterator<string>;

export function createStringStore(options?: BasicStringOptions): StringStore {
  return new StringStore(options?.allocator ?? defaultAllocator);
}

export function printString(store: StringStore, show: Show): string {
  return `BasicString(${store.size}) ${show(store.substring())}`;
}

/** A mutable string of UTF-16 code units, as C++'s `std::u16string`. */
export class BasicString extends ContiguousSequence<string, StringStore, string> {
  /** Copies a string, or an iterable of code units. O(n). */
  constructor(items?: Iterable<string> | null, options?: BasicStringOptions) {
    super(createStringStore(options), items);
  }

  get [Symbol.toStringTag](): string {
    return 'BasicString';
  }

  /** Adds `text` at the end. Amortised O(text). Invalidates all. */
  append(text: Iterable<string>): this {
    const units = this.$store.collect(text);
    this.$store.append(units);
    return this;
  }

  /** Puts `text` in place of `[start, end)`, given as indices or iterators. O(n). Invalidates all. */
  replace(start: number, end: number, text: Iterable<string>): this;
  replace(first: Position, last: Position, text: Iterable<string>): this;
  replace(start: number | Position, end: number | Position, text: Iterable<string>): this {
    const from = typeof start === 'number' ? start : start.index;
    const to = typeof end === 'number' ? end : end.index;
    const units = this.$store.collect(text);
    this.$store.replace(from, to, units);
    return this;
  }

  /** `[start, end)` as a native string; an `end` past the size means the size. O(length). */
  substring(start?: number, end?: number): string {
    return this.$store.substring(start, end);
  }

  /** As `String`'s `indexOf`. */
  override indexOf(text: Iterable<string>, from?: number): number {
    return search.indexOf(this.$store, this.$store.collect(text), from);
  }

  /** As `String`'s `lastIndexOf`. */
  override lastIndexOf(text: Iterable<string>, from?: number): number {
    return search.lastIndexOf(this.$store, this.$store.collect(text), from);
  }

  /** As `String`'s `includes`. */
  override includes(text: Iterable<string>, from?: number): boolean {
    return search.indexOf(this.$store, this.$store.collect(text), from) >= 0;
  }

  /** As `String`'s `slice`. O(length). */
  override slice(start?: number, end?: number): string {
    return search.slice(this.$store, start, end);
  }

  /** As `String`'s `startsWith`. O(text). */
  startsWith(text: Iterable<string>, from?: number): boolean {
    return search.startsWith(this.$store, this.$store.collect(text), from);
  }

  /** As `String`'s `endsWith`. O(text). */
  endsWith(text: Iterable<string>, end?: number): boolean {
    return search.endsWith(this.$store, this.$store.collect(text), end);
  }

  /** -1, 0 or 1 as this sorts before, with or after `text`, by code units. O(text). */
  compare(text: Iterable<string>): number {
    return search.compare(this.$store, this.$store.collect(text));
  }

  /** A view of the code units themselves, until the capacity changes. O(1). */
  data(): Uint16Array {
    return this.$store.data() as unknown as Uint16Array;
  }

  /** A copy with the same options. O(n). */
  clone(): BasicString {
    const copy = new BasicString(null, { allocator: this.$store.allocator });
    copy.$store.copyFrom(this.$store);
    return copy;
  }

  /** The contents as a native string. O(n). */
  override toString(): string {
    return this.$store.substring();
  }

  /** The contents as a native string. O(n). */
  override toJSON(): string {
    return this.toString();
  }

  /** @internal */
  protected override $print(show: Show): string {
    return printString(this.$store, show);
  }
}
