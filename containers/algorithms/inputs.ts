import { Cursor } from '../cursor.js';
import type { BidirectionalIterator, ForwardIterator, RandomAccessIterator } from '../iterators.js';
import type { LinkedStore } from '../linked/linked-store.js';
import type { Range } from '../range.js';
import { ArrayOrigin } from './array-origin.js';
import type { Items } from './merge-sort.js';
import { IndexSlice, NodeSlice, Slice, type Origin } from './slice.js';
import { collectArray } from '../sequences/collect-array.js';
import { MAX_ARRAY_LENGTH } from '../support/limits.js';

/** Any typed array, as one type, so that a type error need not list them all. */
export interface TypedItems<T = unknown> extends ArrayLike<T>, Iterable<T> {
  readonly BYTES_PER_ELEMENT: number;
}

/** What an algorithm reads: a container, a native or typed array, or a `range(…)`. */
export type Source =
  (Iterable<unknown> & { begin(): unknown }) | Range<unknown> | readonly unknown[] | TypedItems;

/** What an algorithm rearranges: a sequence, a native or typed array, or a `range(…)` of one. */
export type MutableSource =
  | (Iterable<unknown> & { begin(): unknown; pushBack: unknown })
  | (Iterable<unknown> & { begin(): ForwardIterator<unknown>; slice: unknown })
  | Range<BidirectionalIterator<unknown> & { key?: never }>
  | unknown[]
  | TypedItems;

export type ElementOf<S> = S extends Iterable<infer T> ? T : never;

/** The iterator that an algorithm returns for a source. */
export type PositionIn<S> = S extends { begin(): infer I }
  ? I
  : S extends { readonly first: infer I }
    ? I
    : RandomAccessIterator<ElementOf<S>>;

export function isNativeArray(value: unknown): value is Items<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

export function isLinked(store: Origin['$store']): store is LinkedStore {
  return 'end' in store;
}

/** From `first` to the end of its container, or from that container's start. */
export function sliceFrom<T>(origin: Origin, first?: unknown): Slice<T> {
  const store = origin.$store;
  if (!isLinked(store))
    return new IndexSlice(origin, (first as number | undefined) ?? 0, store.size);
  return first === undefined
    ? new NodeSlice(origin, store.next(store.end), store.end, store.size)
    : new NodeSlice(origin, first, store.end);
}

export function sliceOf<T>(source: unknown): Slice<T> {
  if (source instanceof Slice) return source;
  if (isNativeArray(source)) return sliceFrom(new ArrayOrigin(source));
  if ('$store' in (source as object)) return sliceFrom(source as Origin);
  const { first, last } = source as { first: Cursor; last: Cursor };
  return isLinked(first.$store)
    ? new NodeSlice(first, first.$place, last.$place)
    : new IndexSlice(first, first.$place as number, last.$place as number);
}

/** Whether `source` can be looped over and no more, as a `Set` or a generator. */
export function isOnlyIterable(source: unknown): source is Iterable<unknown> {
  const known = source as Partial<Iterable<unknown> & Origin & Range<unknown>> | undefined;
  return (
    !isNativeArray(source) &&
    known?.$iteratorAt === undefined &&
    !(known?.first instanceof Cursor) &&
    typeof known?.[Symbol.iterator] === 'function'
  );
}

/** For an algorithm that needs one pass: what is only iterable is read into an array. */
export function readOnce<T>(source: unknown): Slice<T> {
  return sliceOf(isOnlyIterable(source) ? collectArray(source, MAX_ARRAY_LENGTH) : source);
}

/** A position inside `slice`: an iterator, or a number that counts from the slice's start. */
export function indexIn(slice: Slice<unknown>, position: unknown): number {
  const index =
    typeof position === 'number' ? position : slice.indexOf((position as Cursor).$place);
  return Math.max(0, Math.min(Math.trunc(index) || 0, slice.length));
}
