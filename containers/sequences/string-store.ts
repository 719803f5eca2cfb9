import type { Allocator } from '../allocators/allocator.js';
import { MAX_STRING_LENGTH, requireSizeWithin } from '../support/limits.js';
import { TypedStore } from './typed-store.js';

/** Few enough arguments for one call, however deep the stack already is. */
const UNITS_PER_CALL = 4096;

/** UTF-16 code units, read and written as strings of length 1. */
export class StringStore extends TypedStore<string> {
  constructor(allocator: Allocator) {
    super(Uint16Array, allocator);
  }

  override get maxSize(): number {
    return Math.min(MAX_STRING_LENGTH, super.maxSize);
  }

  override get(index: number): string {
    return String.fromCharCode(this.attached()[index]);
  }

  override set(index: number, value: string): void {
    this.attached()[index] = value.charCodeAt(0);
  }

  override collect(items: Iterable<string>): string {
    if (typeof items === 'string') return items;
    const maxSize = this.maxSize;
    let text = '';
    // Joined in batches: a rope with a node per character would fill the heap before the limit.
    const batch: string[] = [];
    for (const item of items) {
      if (batch.push(item) < UNITS_PER_CALL) continue;
      requireSizeWithin(text.length + batch.length, maxSize);
      text += batch.splice(0).join('');
    }
    return text + batch.join('');
  }

  /** The block holds code units, and not the strings that they stand for. */
  override copyOut(): undefined {}

  append(text: string): void {
    this.makeRoom(text.length);
    this.write(this.size, text);
    this.size += text.length;
  }

  substring(start = 0, end = this.size): string {
    const stop = Math.min(end, this.size);
    const block = this.attached();
    let text = '';
    let units: number[] = [];
    for (let from = Math.max(Math.trunc(start), 0); from < stop; from += UNITS_PER_CALL) {
      const count = Math.ceil(Math.min(UNITS_PER_CALL, stop - from));
      // V8 spreads a plain array into arguments several times as fast as a typed one.
      if (units.length !== count) units = new Array<number>(count);
      for (let index = 0; index < count; index++) units[index] = block[from + index];
      text += Reflect.apply(String.fromCharCode, undefined, units);
    }
    return text;
  }

  protected override write(at: number, text: string): void {
    const block = this.attached();
    for (let index = 0; index < text.length; index++) block[at + index] = text.charCodeAt(index);
  }

  protected override fill(value: string | undefined, from: number, to: number): void {
    this.attached().fill(value?.charCodeAt(0) ?? 0, from, to);
  }

  protected override grow(needed: number, wanted: number): void {
    super.grow(needed, Math.max(wanted, 2 * this.capacity));
  }
}
