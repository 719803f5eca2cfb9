import type { MapNodeHandle, SetNodeHandle } from './node-handle.js';

/** The types that tell one keyed container from another. */
export interface KeyedTypes {
  key: unknown;
  value: unknown;
  /** What a loop yields. */
  element: unknown;
  /** What the constructor takes an iterable of. */
  item: unknown;
  iterator: unknown;
  handle: unknown;
  /** What `insert` and `insertNode` return. */
  insertion: unknown;
}

export interface SetTypes<K, Iterator, Insertion> {
  key: K;
  value: K;
  element: K;
  item: K;
  iterator: Iterator;
  handle: SetNodeHandle<K>;
  insertion: Insertion;
}

export interface MapTypes<K, V, Iterator, Insertion> {
  key: K;
  value: V;
  element: [K, V];
  item: readonly [K, V];
  iterator: Iterator;
  handle: MapNodeHandle<K, V>;
  insertion: Insertion;
}
