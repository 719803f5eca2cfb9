/** An immutable position whose element can be read. */
export interface ReadonlyForwardIterator<T> {
  /** The element here. `end()` has none. */
  readonly value: T;
  /** The following position, as a new iterator. O(1). */
  next(): this;
  /** Whether both stand at the same position of one container. O(1). */
  equals(other: this): boolean;
}

/** An immutable position whose element can be read and replaced. */
export interface ForwardIterator<T> extends ReadonlyForwardIterator<T> {
  value: T;
}

/** An iterator that can also step back. */
export interface BidirectionalIterator<T> extends ForwardIterator<T> {
  /** The preceding position, as a new iterator. O(1). */
  prev(): this;
}

/** An iterator that can jump. */
export interface RandomAccessIterator<T> extends BidirectionalIterator<T> {
  /** The distance from `begin()`. */
  readonly index: number;
  /** The position `count` steps on (or back, if negative), as a new iterator. O(1). */
  advance(count: number): this;
  /** The steps from here to `other`: `other.index - this.index`. O(1). */
  distanceTo(other: this): number;
}

/** A position in a map. The key is fixed; the value can be replaced. */
export interface MapForwardIterator<K, V> extends ForwardIterator<V> {
  readonly key: K;
}

/** A position in an ordered set. */
export interface ReadonlyBidirectionalIterator<T> extends ReadonlyForwardIterator<T> {
  /** The preceding position, as a new iterator. O(1). */
  prev(): this;
}

/** A position in an ordered map. The key is fixed; the value can be replaced. */
export interface MapBidirectionalIterator<K, V> extends BidirectionalIterator<V> {
  readonly key: K;
}
