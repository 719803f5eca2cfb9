import { IndexIterator } from '../sequences/index-iterator.js';
import type { Indexed } from '../sequences/indexed-store.js';
import type { Items } from './merge-sort.js';
import type { Origin } from './slice.js';

/** Makes a native or typed array look like a container's store. */
export class ArrayOrigin<T> implements Origin, Indexed<T> {
  readonly origin: number = 0;
  readonly $store: Indexed<T> = this;

  constructor(readonly array: Items<T>) {}

  get size(): number {
    return this.array.length;
  }

  get(index: number): T {
    return this.array[index];
  }

  set(index: number, value: T): void {
    this.array[index] = value;
  }

  copyOut(from: number, to: number): Items<T> {
    // A Buffer's own `slice` would share its memory.
    const { slice } = Array.isArray(this.array) ? Array.prototype : Uint8Array.prototype;
    return Reflect.apply(slice, this.array, [from, to]);
  }

  $iteratorAt(index: number): unknown {
    return new IndexIterator(this, index);
  }
}
