import type { MapForwardIterator } from '../iterators.js';
import {
  assignValue,
  getOrCompute,
  getOrInsert,
  getValue,
  MAP,
  MULTI_MAP,
  requireValue,
} from '../keyed/keyed-store.js';
import type { MapTypes } from '../keyed/keyed-types.js';
import { UnorderedContainer, type UnorderedOptions } from './unordered-container.js';

type Position<K, V> = MapForwardIterator<K, V>;

/** A hash map, as C++'s `std::unordered_map`. With `hash` and `equals`, keys are compared by value. */
export class UnorderedMap<K, V> extends UnorderedContainer<
  MapTypes<K, V, Position<K, V>, [Position<K, V>, boolean]>
> {
  /** As in `Map`, the last of equal keys gives the value. O(n). */
  constructor(items?: Iterable<readonly [K, V]> | null, options?: UnorderedOptions<K>) {
    super(MAP, items, options);
  }

  get [Symbol.toStringTag](): 'UnorderedMap' {
    return 'UnorderedMap';
  }

  /** The key's value, or `undefined`. Average O(1). */
  get(key: K): V | undefined {
    return getValue(this.$store, key) as V | undefined;
  }

  /** The key's value, or a `RangeError` in every mode. Average O(1). */
  at(key: K): V {
    return requireValue(this.$store, key) as V;
  }

  /** Adds the key or replaces its value. Average O(1). Invalidates all if it rehashes. */
  set(key: K, value: V): this {
    assignValue(this.$store, key, value);
    return this;
  }

  /** The key's value, after `value` was stored if there was none. Costs and invalidates as `set`. */
  getOrInsert(key: K, value: V): V {
    return getOrInsert(this.$store, key, value) as V;
  }

  /** The key's value, which `compute` makes and `set` stores if there is none. It may use the map. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    return getOrCompute(this.$store, key, compute);
  }

  /** As `set`, but keeps an old value; returns the key's iterator, and whether it is new. */
  insert(key: K, value: V): [Position<K, V>, boolean] {
    return this.$insert(key, value);
  }

  /** Moves in the keys that are new here. Invalidates their iterators, and all here if it rehashes. */
  merge(source: UnorderedMap<K, V> | UnorderedMultiMap<K, V>): void {
    this.$merge(source);
  }

  /** A shallow copy with the same options. O(n). */
  clone(): UnorderedMap<K, V> {
    return this.$cloneAs(UnorderedMap<K, V>);
  }
}

/** A hash map that keeps equal keys, next to each other, as C++'s `std::unordered_multimap`. */
export class UnorderedMultiMap<K, V> extends UnorderedContainer<
  MapTypes<K, V, Position<K, V>, Position<K, V>>
> {
  constructor(items?: Iterable<readonly [K, V]> | null, options?: UnorderedOptions<K>) {
    super(MULTI_MAP, items, options);
  }

  get [Symbol.toStringTag](): 'UnorderedMultiMap' {
    return 'UnorderedMultiMap';
  }

  /** Adds an entry, and returns its iterator. Average O(1). Invalidates all if it rehashes. */
  insert(key: K, value: V): Position<K, V> {
    return this.$insert(key, value);
  }

  /** Moves in all of `source`. Invalidates its elements' iterators, and all here if it rehashes. */
  merge(source: UnorderedMap<K, V> | UnorderedMultiMap<K, V>): void {
    this.$merge(source);
  }

  /** A shallow copy with the same options. O(n). */
  clone(): UnorderedMultiMap<K, V> {
    return this.$cloneAs(UnorderedMultiMap<K, V>);
  }
}
