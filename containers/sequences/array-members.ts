import type { LoopIterator } from '../loop.js';

type Callback<T, Self, R = unknown> = (value: T, index: number, sequence: Self) => R;
type Guard<T, Self, S extends T> = (value: T, index: number, sequence: Self) => value is S;
type Reducer<T, Self, R> = (total: R, value: T, index: number, sequence: Self) => R;

/** The members that every sequence shares with `Array`. */
export interface ArrayMembers<T, Sliced = T[]> extends ReadingMembers<T, Sliced> {
  /** Appends, and returns the new size. Costs and invalidates as `pushBack`. */
  push(...values: T[]): number;
  /** As `popBack`, but gives `undefined` when there is no element. */
  pop(): T | undefined;
}

/** Those that only read. One that takes a callback is O(n), and runs under the rules of `for…of`. */
export interface ReadingMembers<T, Sliced = T[]> {
  /** The index of the first element that is `=== value`, or -1. O(n). */
  indexOf(value: T, from?: number): number;
  /** The index of the last element that is `=== value`, or -1. O(n). */
  lastIndexOf(value: T, from?: number): number;
  /** Whether `value` is an element. It finds NaN too. O(n). */
  includes(value: T, from?: number): boolean;
  /** `[start, end)` as a native value. A negative index counts from the end. */
  slice(start?: number, end?: number): Sliced;
  /** The elements as text, with commas between them by default. O(n). */
  join(separator?: string): string;
  /** The indices, for one loop. O(1). */
  keys(): LoopIterator<number>;
  /** The elements, for one loop. O(1). */
  values(): LoopIterator<T>;
  /** `[index, element]` pairs, for one loop. O(1). */
  entries(): LoopIterator<[number, T]>;
  /** The first element that `predicate` picks: a value, where the `find` algorithm gives an iterator. */
  find<S extends T>(predicate: Guard<T, this, S>, thisArg?: unknown): S | undefined;
  find(predicate: Callback<T, this>, thisArg?: unknown): T | undefined;
  findLast<S extends T>(predicate: Guard<T, this, S>, thisArg?: unknown): S | undefined;
  findLast(predicate: Callback<T, this>, thisArg?: unknown): T | undefined;
  findIndex(predicate: Callback<T, this>, thisArg?: unknown): number;
  findLastIndex(predicate: Callback<T, this>, thisArg?: unknown): number;
  some(predicate: Callback<T, this>, thisArg?: unknown): boolean;
  every(predicate: Callback<T, this>, thisArg?: unknown): boolean;
  /** The results, in a native array. */
  map<R>(convert: Callback<T, this, R>, thisArg?: unknown): R[];
  /** The elements that `predicate` picks, in a native array. */
  filter<S extends T>(predicate: Guard<T, this, S>, thisArg?: unknown): S[];
  filter(predicate: Callback<T, this>, thisArg?: unknown): T[];
  reduce(reducer: Reducer<T, this, T>): T;
  reduce(reducer: Reducer<T, this, T>, initial: T): T;
  reduce<R>(reducer: Reducer<T, this, R>, initial: R): R;
}
