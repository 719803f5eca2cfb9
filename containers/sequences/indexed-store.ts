/**
 * The elements of a sequence, addressed by index. Release and checked containers are both faces
 * over a store, and `swap` exchanges stores, so an iterator that holds one follows its element.
 */
export interface IndexedStore<T> {
  readonly size: number;
  readonly maxSize: number;
  get(index: number): T;
  set(index: number, value: T): void;
  pushBack(value: T): void;
  popBack(): T;
  /** Copies `items` out before anything changes, since an iterable may throw or read this store. */
  collect(items: Iterable<T>): ArrayLike<T>;
  insert(index: number, value: T): void;
  insertAll(index: number, items: ArrayLike<T>): void;
  erase(from: number, to: number): void;
  assign(items: ArrayLike<T>): void;
  resize(size: number, fill?: T): void;
  /** Returns all storage to the allocator. */
  dispose(): void;
}

export function elementAt<T>(store: IndexedStore<T>, index: number): T {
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

/** Erases the elements at ascending `indices` in one pass. */
export function eraseIndices<T>(store: IndexedStore<T>, indices: number[]): void {
  if (indices.length === 0) return;
  let kept = indices[0];
  for (let index = kept, erased = 0; index < store.size; index++) {
    if (index === indices[erased]) erased++;
    else store.set(kept++, store.get(index));
  }
  store.erase(kept, store.size);
}
