import type { MapBidirectionalIterator } from '../iterators.js';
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
import { OrderedContainer, type OrderedOptions } from './ordered-container.js';

type Position<K, V> = MapBidirectionalIterator<K, V>;

/** A sorted map, as C++'s `std::map`. */
export class OrderedMap<K, V> extends OrderedContainer<
  MapTypes<K, V, Position<K, V>, [Position<K, V>, boolean]>
> {
  /** As in `Map`, the last of equal keys gives the value. O(n log n). */
  constructor(items?: Iterable<readonly [K, V]> | null, options?: OrderedOptions<K>) {
    super(MAP, items, options);
  }

  get [Symbol.toStringTag](): 'OrderedMap' {
    return 'OrderedMap';
  }

  /** The key's value, or `undefined`. O(log n). */
  get(key: K): V | undefined {
    return getValue(this.$store, key) as V | undefined;
  }

  /** The key's value, or a `RangeError` in every mode. O(log n). */
  at(key: K): V {
    return requireValue(this.$store, key) as V;
  }

  /** Adds the key or replaces its value. O(log n). */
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

  /** Moves in the keys that are new here. O(m log n). Iterators follow their elements. */
  merge(source: OrderedMap<K, V> | OrderedMultiMap<K, V>): void {
    this.$merge(source);
  }

  /** A shallow copy with the same options. O(n log n). */
  clone(): OrderedMap<K, V> {
    return this.$cloneAs(OrderedMap<K, V>);
  }
}

/** A sorted map that keeps equal keys, in the order they came, as C++'s `std::multimap`. */
export class OrderedMultiMap<K, V> extends OrderedContainer<
  MapTypes<K, V, Position<K, V>, Position<K, V>>
> {
  constructor(items?: Iterable<readonly [K, V]> | null, options?: OrderedOptions<K>) {
    super(MULTI_MAP, items, options);
  }

  get [Symbol.toStringTag](): 'OrderedMultiMap' {
    return 'OrderedMultiMap';
  }

  /** Adds an entry, and returns its iterator. O(log n). */
  insert(key: K, value: V): Position<K, V> {
    return this.$insert(key, value);
  }

  /** Moves in all of `source`. O(m log n). Iterators follow their elements. */
  merge(source: OrderedMap<K, V> | OrderedMultiMap<K, V>): void {
    this.$merge(source);
  }

  /** A shallow copy with the same options. O(n log n). */
  clone(): OrderedMultiMap<K, V> {
    return this.$cloneAs(OrderedMultiMap<K, V>);
  }
}
