import type { RandomAccessIterator } from '../../../containers/iterators.js';
import {
  createStringStore,
  printString,
  type BasicString,
  type BasicStringOptions,
} from '../../../containers/sequences/basic-string.js';
import * as search from '../../../containers/sequences/string-search.js';
import type { StringStore } from '../../../containers/sequences/string-store.js';
import type { InspectOptions, Show } from '../../../containers/support/printing.js';
import type { SameMembers } from '../base/checked-container.js';
import { Mutation, type Effect } from '../base/mutation.js';
import { splitSurrogate } from '../wording/argument-problems.js';
import { CheckedContiguousSequence } from './checked-contiguous-sequence.js';
import { CODE_UNITS } from './element-rules.js';

type Position = RandomAccessIterator<string>;

export class CheckedBasicString
  extends CheckedContiguousSequence<string, StringStore, string>
  implements SameMembers<BasicString>
{
  constructor(items?: Iterable<string> | null, options?: BasicStringOptions) {
    super(CheckedBasicString.prototype, options);
    this.$adopt(createStringStore({ allocator: this.$checker.allocator }), items, CODE_UNITS);
  }

  get [Symbol.toStringTag](): string {
    return 'BasicString';
  }

  append(text: Iterable<string>): this {
    this.$checker.requireMutable('append');
    const units = this.#text(text, 'append');
    this.$store.append(units);
    this.$changed('append', 'inserted', this.$store.size - units.length, units.length);
    return this;
  }

  replace(start: number | Position, end: number | Position, text: Iterable<string>): this {
    this.$checker.requireMutable('replace');
    const units = this.#text(text, 'replace');
    const byIndex = typeof start !== 'object';
    const from = byIndex ? start : this.$requirePosition(start, 'replace');
    const to = typeof end !== 'object' ? end : this.$requirePosition(end, 'replace');
    this.#requireBounds(from, to, 'replace');
    if (from === to) this.$requireCut(from, 'replace');
    this.$store.replace(from, to, units);
    this.$changed('replace', 'assigned', from, units.length);
    return this;
  }

  substring(start = 0, end: number = Infinity): string {
    this.$checker.requireUsable('substring');
    this.#requireBounds(start, end, 'substring');
    return this.$store.substring(start, end);
  }

  override indexOf(text: Iterable<string>, from?: number): number {
    return search.indexOf(this.$store, this.#needle(text, from, 'indexOf'), from);
  }

  override lastIndexOf(text: Iterable<string>, from?: number): number {
    return search.lastIndexOf(this.$store, this.#needle(text, from, 'lastIndexOf'), from);
  }

  override includes(text: Iterable<string>, from?: number): boolean {
    return search.indexOf(this.$store, this.#needle(text, from, 'includes'), from) >= 0;
  }

  override slice(start?: number, end?: number): string {
    this.$checker.requireUsable('slice');
    for (const index of search.boundsOf(this.$store, start, end)) this.$requireCut(index, 'slice');
    return search.slice(this.$store, start, end);
  }

  startsWith(text: Iterable<string>, from?: number): boolean {
    return search.startsWith(this.$store, this.#needle(text, from, 'startsWith'), from);
  }

  endsWith(text: Iterable<string>, end?: number): boolean {
    return search.endsWith(this.$store, this.#needle(text, end, 'endsWith'), end);
  }

  compare(text: Iterable<string>): number {
    return search.compare(this.$store, this.#needle(text, undefined, 'compare'));
  }

  data(): Uint16Array {
    this.$checker.requireUsable('data');
    return this.$store.data() as unknown as Uint16Array;
  }

  clone(): CheckedBasicString {
    return this.$fillClone(new CheckedBasicString(null, this.$cloneOptions()) as this);
  }

  override toString(): string {
    this.$checker.requireUsable('toString');
    return this.$store.substring();
  }

  override toJSON(): string {
    this.$checker.requireUsable('toJSON');
    return this.$store.substring();
  }

  protected override $print(show: Show, options: InspectOptions): string {
    return this.$checker.demise ? super.$print(show, options) : printString(this.$store, show);
  }

  protected $changed(operation: string, effect: Effect, index: number, count: number): void {
    if (this.$ledger.isBlank) return;
    this.$ledger.invalidateAll(new Mutation(operation, effect, index, count));
  }

  protected override $rearrange(operation: string, reorder: (items: string[]) => unknown): this {
    const { size } = this.$store;
    for (let index = 1; index < size; index++) this.$requireCut(index, operation);
    super.$rearrange(operation, reorder);
    this.$changed(operation, 'assigned', 0, size);
    return this;
  }

  protected override $swapping(other: this, mutation: Mutation): void {
    this.$ledger.invalidateAll(mutation);
    other.$ledger.invalidateAll(mutation);
  }

  protected override $requireCut(index: number, operation: string): void {
    if (!this.$checker.isPedantic || !(index > 0 && index < this.$store.size)) return;
    if (this.$store.substring(index - 1, index + 1).codePointAt(0)! > 0xffff) {
      this.$checker.report(splitSurrogate(operation, index), operation);
    }
  }

  protected override $vetted(items: Iterable<string>, operation: string): Iterable<string> {
    return typeof items === 'string' ? items : super.$vetted(items, operation);
  }

  #text(text: Iterable<string>, operation: string): string {
    if (typeof text === 'string') return text;
    if (typeof text?.[Symbol.iterator] === 'function')
      return this.$collect(text, operation) as string;
    this.$checker.reject(operation, 'its text', text, 'a string or a BasicString');
    return this.$store.collect(text);
  }

  /** As in `String`, a search may start anywhere: `lastIndexOf(text, found - 1)` is an idiom. */
  #needle(text: Iterable<string>, position: number | undefined, operation: string): string {
    this.$checker.requireUsable(operation);
    if (position !== undefined && typeof position !== 'number') {
      this.$checker.reject(operation, 'a position', position, 'a number');
    }
    return this.#text(text, operation);
  }

  /** An end past the size is legal in both C++ and JavaScript; a start past it is not. */
  #requireBounds(start: number, end: number, operation: string): void {
    const { size } = this.$store;
    this.$checker.requireIndex(start, size + 1, operation);
    if (!(typeof end === 'number' && end > size))
      this.$checker.requireIndex(end, size + 1, operation);
    this.$requireOrdered(start, end, operation);
  }
}
