import { Printable, type Show } from '../support/printing.js';
import type { KeyedStore } from './keyed-store.js';

/** An element that `extract` took out of a set. `insertNode` puts it into one. */
export interface SetNodeHandle<K> {
  readonly isMap: false;
  /** True once the element is inserted, or if `extractKey` found none. */
  readonly isEmpty: boolean;
  /** The element, which may be changed here. */
  key: K;
  /** The same as `key`. */
  value: K;
}

/** An entry that `extract` took out of a map. `insertNode` puts it into one. */
export interface MapNodeHandle<K, V> {
  readonly isMap: true;
  /** True once the entry is inserted, or if `extractKey` found none. */
  readonly isEmpty: boolean;
  /** The key, which may be changed here. */
  key: K;
  value: V;
}

export class NodeHandle extends Printable {
  readonly isMap: boolean;
  /** `[key]` or `[key, value]`; nothing when empty. */
  private element: unknown[] = [];

  /** Takes `node` out of `store`. If that is `end`, the handle is empty. */
  constructor(store: KeyedStore, node: unknown) {
    super();
    this.isMap = store.flavour.isMap;
    if (!store.holds(node)) return;
    this.element = this.isMap ? [store.keyAt(node), store.valueAt(node)] : [store.keyAt(node)];
    store.erase(node);
  }

  get isEmpty(): boolean {
    return this.element.length === 0;
  }

  get key(): unknown {
    return this.element[0];
  }

  set key(key: unknown) {
    if (!this.isEmpty) this.element[0] = key;
  }

  get value(): unknown {
    return this.element.at(-1);
  }

  set value(value: unknown) {
    if (!this.isEmpty) this.element[this.element.length - 1] = value;
  }

  fits(store: KeyedStore): boolean {
    return this.isMap === store.flavour.isMap;
  }

  /** Returns the key's node in `store`. A refused element stays here. */
  moveInto(store: KeyedStore): unknown {
    if (this.isEmpty) return store.end;
    const size = store.size;
    const node = store.insert(this.element[0], this.element[1]);
    if (store.size > size) this.element = [];
    return node;
  }

  protected $print(show: Show): string {
    if (this.isEmpty) return 'NodeHandle <empty>';
    const { key, value } = this;
    return `NodeHandle ${show(this.isMap ? { key, value } : { key })}`;
  }
}
