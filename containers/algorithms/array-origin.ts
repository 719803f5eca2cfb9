import { IndexIterator } from '../sequences/index-iterator.js';
import type { Indexed } from '../sequences/indexed-store.js';
import type { Items } from './merge-sort.js';
import type { Origin } from './slice.js';

/** The language's own class that a typed array is of, or descends from. */
function builtInKindOf(view: object): Uint8ArrayConstructor {
  return Object.hasOwn(view, 'BYTES_PER_ELEMENT')
    ? (view.constructor as Uint8ArrayConstructor)
    : builtInKindOf(Object.getPrototypeOf(view));
}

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

  /** Never of a subclass: its constructor may take anything, and a Buffer's `slice` shares memory. */
  copyOut(from: number, to: number): Items<T> | undefined {
    const { array } = this;
    if (Object.getPrototypeOf(array) === Array.prototype) return array.slice(from, to);
    if (Array.isArray(array) || from >= to) return undefined;
    const view = array as unknown as Uint8Array;
    const Kind = builtInKindOf(view);
    const start = view.byteOffset + from * view.BYTES_PER_ELEMENT;
    return new Kind(view.buffer, start, to - from).slice() as Items<unknown> as Items<T>;
  }

  $iteratorAt(index: number): unknown {
    return new IndexIterator(this, index);
  }
}
