import type { ReadonlyForwardIterator } from '../iterators.js';
import { MULTI_SET, SET } from '../keyed/keyed-store.js';
import type { SetTypes } from '../keyed/keyed-types.js';
import { UnorderedContainer, type UnorderedOptions } from './unordered-container.js';
import { withSetAlgebra, type SetAlgebra, type SetLike } from '../keyed/set-algebra.js';

type Position<K> = ReadonlyForwardIterator<K>;

export interface UnorderedSet<K> extends SetAlgebra<UnorderedSet<K>> {
  /** The keys of both, as a new set with this one's options. */
  union<U>(other: SetLike<U>): UnorderedSet<K | U>;
  /** The keys that are in both, as a new set with this one's options. */
  intersection<U>(other: SetLike<U>): UnorderedSet<K & U>;
  /** The keys that are in just one, as a new set with this one's options. */
  symmetricDifference<U>(other: SetLike<U>): UnorderedSet<K | U>;
}

/** A hash set, as C++'s `std::unordered_set`. With `hash` and `equals`, keys are compared by value. */
export class UnorderedSet<K>
  extends /* @__PURE__ */ withSetAlgebra(UnorderedContainer)<
    SetTypes<K, Position<K>, [Position<K>, boolean]>
  >
{
  constructor(items?: Iterable<K> | null, options?: UnorderedOptions<K>) {
    super(SET, items, options);
  }

  get [Symbol.toStringTag](): 'UnorderedSet' {
    return 'UnorderedSet';
  }

  /** Adds `key` unless it is there. Average O(1). Invalidates all if it rehashes. */
  add(key: K): this {
    this.$store.insert(key, undefined);
    return this;
  }

  /** As `add`; returns the key's iterator, and whether it is new. */
  insert(key: K): [Position<K>, boolean] {
    return this.$insert(key);
  }

  /** Moves in the keys that are new here. Invalidates their iterators, and all here if it rehashes. */
  merge(source: UnorderedSet<K> | UnorderedMultiSet<K>): void {
    this.$merge(source);
  }

  /** A shallow copy with the same options. O(n). */
  clone(): UnorderedSet<K> {
    return this.$cloneAs(UnorderedSet<K>);
  }

  /** @internal */
  protected $emptyCopy(): UnorderedSet<K> {
    return this.$cloneAs(UnorderedSet<K>, []);
  }
}

/** A hash set that keeps equal keys, next to each other, as C++'s `std::unordered_multiset`. */
export class UnorderedMultiSet<K> extends UnorderedContainer<
  SetTypes<K, Position<K>, Position<K>>
> {
  constructor(items?: Iterable<K> | null, options?: UnorderedOptions<K>) {
    super(MULTI_SET, items, options);
  }

  get [Symbol.toStringTag](): 'UnorderedMultiSet' {
    return 'UnorderedMultiSet';
  }

  /** Adds `key`. Average O(1). Invalidates all if it rehashes. */
  add(key: K): this {
    this.$store.insert(key, undefined);
    return this;
  }

  /** As `add`; returns the new element's iterator. */
  insert(key: K): Position<K> {
    return this.$insert(key);
  }

  /** Moves in all of `source`. Invalidates its elements' iterators, and all here if it rehashes. */
  merge(source: UnorderedSet<K> | UnorderedMultiSet<K>): void {
    this.$merge(source);
  }

  /** A shallow copy with the same options. O(n). */
  clone(): UnorderedMultiSet<K> {
    return this.$cloneAs(UnorderedMultiSet<K>);
  }
}
