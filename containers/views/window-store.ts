import { ArrayOrigin } from '../algorithms/array-origin.js';
import { isNativeArray } from '../algorithms/inputs.js';
import type { Indexed } from '../sequences/indexed-store.js';

/** `size` of another store's elements, from `offset` on. */
export class WindowStore<T> implements Indexed<T> {
  readonly origin: number = 0;
  readonly base: Indexed<T>;
  readonly offset: number;

  constructor(
    base: Indexed<T>,
    offset: number,
    readonly size: number,
  ) {
    this.base = base instanceof WindowStore ? base.base : base;
    this.offset = base instanceof WindowStore ? base.offset + offset : offset;
  }

  get(index: number): T {
    return this.base.get(this.offset + index);
  }

  set(index: number, value: T): void {
    this.base.set(this.offset + index, value);
  }
}

/** The elements of a native array, a vector or a span. */
export function storeOf<T>(source: unknown): Indexed<T> {
  return (
    isNativeArray(source) ? new ArrayOrigin(source) : (source as { $store: unknown }).$store
  ) as Indexed<T>;
}
