import type { ReadonlyBidirectionalIterator } from '../iterators.js';
import { MULTI_SET, SET } from '../keyed/keyed-store.js';
import type { SetTypes } from '../keyed/keyed-types.js';
import { OrderedContainer, type OrderedOptions } from './ordered-container.js';
import { withSetAlgebra, type SetAlgebra, type SetLike } from '../keyed/set-algebra.js';

type Position<K> = ReadonlyBidirectionalIterator<K>;

export interface OrderedSet<K> extends SetAlgebra<OrderedSet<K>> {
  /** The keys of both, as a new set with this one's options. */
  union<U>(other: SetLike<U>): OrderedSet<K | U>;
  /** The keys that are in both, as a new set with this one's options. */
  intersection<U>(other: SetLike<U>): OrderedSet<K & U>;
  /** The keys that are in just one, as a new set with this one's options. */
  symmetricDifference<U>(other: SetLike<U>): OrderedSet<K | U>;
}

/** A sorted set, as C++'s `std::set`. */
export class OrderedSet<K>
  extends /* @__PURE__ */ withSetAlgebra(OrderedContainer)<
    SetTypes<K, Position<K>, [Position<K>, boolean]>
  >
{
  constructor(items?: Iterable<K> | null, options?: OrderedOptions<K>) {
    super(SET, items, options);
  }

  get [Symbol.toStringTag](): 'OrderedSet' {
    return 'OrderedSet';
  }

  /** Adds `key` unless it is there. O(log n). */
  add(key: K): this {
    this.$store.insert(key, undefined);
    return this;
  }

  /** As `add`; returns the key's iterator, and whether it is new. */
  insert(key: K): [Position<K>, boolean] {
    return this.$insert(key);
  }

  /** Moves in the keys that are new here. O(m log n). Iterators follow their elements. */
  merge(source: OrderedSet<K> | OrderedMultiSet<K>): void {
    this.$merge(source);
  }

  /** A shallow copy with the same options. O(n log n). */
  clone(): OrderedSet<K> {
    return this.$cloneAs(OrderedSet<K>);
  }

  /** @internal */
  protected $emptyCopy(): OrderedSet<K> {
    return this.$cloneAs(OrderedSet<K>, []);
  }
}

/** A sorted set that keeps equal keys, in the order they came, as C++'s `std::multiset`. */
export class OrderedMultiSet<K> extends OrderedContainer<SetTypes<K, Position<K>, Position<K>>> {
  constructor(items?: Iterable<K> | null, options?: OrderedOptions<K>) {
    super(MULTI_SET, items, options);
  }

  get [Symbol.toStringTag](): 'OrderedMultiSet' {
    return 'OrderedMultiSet';
  }

  /** Adds `key`. O(log n). */
  add(key: K): this {
    this.$store.insert(key, undefined);
    return this;
  }

  /** As `add`; returns the new element's iterator. */
  insert(key: K): Position<K> {
    return this.$insert(key);
  }

  /** Moves in all of `source`. O(m log n). Iterators follow their elements. */
  merge(source: OrderedSet<K> | OrderedMultiSet<K>): void {
    this.$merge(source);
  }

  /** A shallow copy with the same options. O(n log n). */
  clone(): OrderedMultiSet<K> {
    return this.$cloneAs(OrderedMultiSet<K>);
  }
}
