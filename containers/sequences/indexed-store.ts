import type { Items } from '../algorithms/merge-sort.js';

/** What iterators and algorithms need of elements that are addressed by index. */
export interface Indexed<T> {
  readonly size: number;
  /**
   * The position of index 0. An iterator holds a position, and so stays with its element when a
   * deque loses its front. It may go back to 0 whenever all iterators die.
   */
  readonly origin: number;
  get(index: number): T;
  set(index: number, value: T): void;
  /** A copy of `[from, to)`, where the store has a quick way to make one. */
  copyOut?(from: number, to: number): Items<T> | undefined;
}

/**
 * The elements of a sequence, addressed by index. Release and checked containers are both faces
 * over a store, and `swap` exchanges stores, so an iterator that holds one follows its element.
 */
export interface IndexedStore<T> extends Indexed<T> {
  readonly maxSize: number;
  pushBack(value: T): void;
  popBack(): T;
  /** Copies `items` out before anything changes, since an iterable may throw or read this store. */
  collect(items: Iterable<T>): ArrayLike<T>;
  insert(index: number, value: T): void;
  insertAll(index: number, items: ArrayLike<T>): void;
  erase(from: number, to: number): void;
  assign(items: ArrayLike<T>): void;
  resize(size: number, fill?: T): void;
  /** Makes this store, which is empty, a copy of `source`. */
  copyFrom(source: this): void;
  /** Returns all storage to the allocator. */
  dispose(): void;
}

export function elementAt<T>(store: Indexed<T>, index: number): T {
  if (Number.isInteger(index) && index >= 0 && index < store.size) return store.get(index);
  const shown = typeof index === 'number' ? index : typeof index;
  throw new RangeError(`at(${shown}) is out of range for size ${store.size}`);
}

export function indicesWhere<T>(
  store: IndexedStore<T>,
  predicate: (value: T, index: number) => unknown,
): number[] {
  const indices: number[] = [];
  for (let index = 0; index < store.size; index++) {
    if (predicate(store.get(index), index)) indices.push(index);
  }
  return indices;
}

export function isRun(indices: number[]): boolean {
  return indices.length === 0 || indices.at(-1)! - indices[0] < indices.length;
}

/** Erases the elements at ascending `indices` in one pass. */
export function eraseIndices<T>(store: IndexedStore<T>, indices: number[]): void {
  if (isRun(indices)) return store.erase(indices[0], indices[0] + indices.length);
  let kept = indices[0];
  for (let index = kept, erased = 0; index < store.size; index++) {
    if (index === indices[erased]) erased++;
    else store.set(kept++, store.get(index));
  }
  store.erase(kept, store.size);
}

/** Has `reorder` work on a copy, so that the elements stay as they were if it throws. */
export function rearrange<T>(store: Indexed<T>, reorder: (items: T[]) => unknown): void {
  const items = Array.from({ length: store.size }, (_, index) => store.get(index));
  reorder(items);
  items.forEach((item, index) => index < store.size && store.set(index, item));
}
