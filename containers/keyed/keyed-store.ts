import { countNodes, eraseRange, type LinkedStore } from '../linked/linked-store.js';

/** Which of the four kinds of keyed container a store serves. */
export interface Flavour {
  readonly isMap: boolean;
  readonly isMulti: boolean;
}

export const SET: Flavour = { isMap: false, isMulti: false };
export const MULTI_SET: Flavour = { isMap: false, isMulti: true };
export const MAP: Flavour = { isMap: true, isMulti: false };
export const MULTI_MAP: Flavour = { isMap: true, isMulti: true };

/** Nodes that are found by key. Those with equal keys are adjacent, and form a group. */
export interface KeyedStore<Node = unknown> extends LinkedStore<Node> {
  readonly flavour: Flavour;
  /** The first node of the key's group, or `end`. */
  find(key: unknown): Node;
  /** The key's group, as its first node and the one after its last. */
  equalRange(key: unknown): [Node, Node];
  /** The new node; or, where a unique store has the key already, the old one as it was. */
  insert(key: unknown, value: unknown): Node;
  /** Makes sure that `size` elements fit, where storage can run out. */
  reserve?(size: number): void;
  /** Moves in every element of `source` that this store accepts. */
  merge(source: this): void;
}

export function refuseKeyWrite(): never {
  throw new TypeError("a set's elements cannot be replaced through an iterator");
}

/** Sets a unique map's value, as `Map` does. */
export function assignValue(store: KeyedStore, key: unknown, value: unknown): void {
  store.setValue(store.insert(key, value), value);
}

export function getValue(store: KeyedStore, key: unknown): unknown {
  const node = store.find(key);
  return node === store.end ? undefined : store.valueAt(node);
}

export function requireValue(store: KeyedStore, key: unknown): unknown {
  const node = store.find(key);
  if (node === store.end) throw new RangeError('at() got a key that is not in the map');
  return store.valueAt(node);
}

export function getOrCompute<K, V>(store: KeyedStore, key: K, compute: (key: K) => V): V {
  const node = store.find(key);
  if (node !== store.end) return store.valueAt(node) as V;
  const value = compute(key);
  assignValue(store, key, value);
  return value;
}

export function getOrInsert(store: KeyedStore, key: unknown, value: unknown): unknown {
  return store.valueAt(store.insert(key, value));
}

export function countKey(store: KeyedStore, key: unknown): number {
  return countNodes(store, ...store.equalRange(key));
}

export function deleteKey(store: KeyedStore, key: unknown): boolean {
  const size = store.size;
  if (store.flavour.isMulti) eraseRange(store, ...store.equalRange(key));
  else store.erase(store.find(key));
  return store.size < size;
}

/** Adds what a loop over such a container would yield. */
export function addElement(store: KeyedStore, element: unknown): void {
  if (!store.flavour.isMap) return void store.insert(element, undefined);
  const entry = element as [unknown, unknown];
  assignValue(store, entry[0], entry[1]);
}

/** As `addElement`, but a key that is there keeps its value. */
export function insertElement(store: KeyedStore, element: unknown): void {
  const entry = element as [unknown, unknown];
  if (store.flavour.isMap) store.insert(entry[0], entry[1]);
  else store.insert(element, undefined);
}

/** Fills a new store. Nobody could dispose of it if that throws, so this does. */
export function fillStore(store: KeyedStore, elements: Iterable<unknown>, add = addElement): void {
  try {
    for (const element of elements) add(store, element);
  } catch (error) {
    store.dispose();
    throw error;
  }
}
