import { read, type LinkedStore } from '../linked/linked-store.js';
import type { Indexed } from '../sequences/indexed-store.js';
import { MAX_ARRAY_LENGTH, requireSizeWithin } from '../support/limits.js';
import type { Items } from './merge-sort.js';

/** A container or one of its iterators: what can make further iterators of its kind. */
export interface Origin {
  readonly $store: Indexed<unknown> | LinkedStore;
  /** `place` is an index, or a node. `call` tells a checked container who is asking. */
  $iteratorAt(place: unknown, call?: unknown): unknown;
}

/** The elements that an algorithm works on, numbered from 0, whatever holds them. */
export abstract class Slice<T> {
  /** Set by the checked algorithms, for `iteratorAt` to pass on. */
  call: unknown = undefined;

  constructor(readonly origin: Origin) {}

  abstract readonly length: number;
  /** As `index < length`, without counting the nodes that lie beyond. */
  abstract has(index: number): boolean;
  abstract get(index: number): T;
  abstract set(index: number, value: T): void;
  abstract placeOf(index: number): unknown;

  iteratorAt<I>(index: number): I {
    return this.origin.$iteratorAt(this.placeOf(index), this.call) as I;
  }

  /** The index of a place, or -1 if it lies outside. A walk may give up after `limit` steps. */
  abstract indexOf(place: unknown, limit?: number): number;

  /** A copy to work on, so that a callback that throws leaves the elements as they were. */
  copy(): Items<T> {
    requireSizeWithin(this.length, MAX_ARRAY_LENGTH);
    const items = new Array<T>(this.length);
    for (let index = 0; index < items.length; index++) items[index] = this.get(index);
    return items;
  }

  assign(items: ArrayLike<T>): void {
    for (let index = 0; index < items.length; index++) this.set(index, items[index]);
  }
}

export class IndexSlice<T> extends Slice<T> {
  private readonly store: Indexed<T>;
  readonly length: number;

  constructor(
    origin: Origin,
    readonly from: number,
    to: number,
  ) {
    super(origin);
    this.store = origin.$store as Indexed<T>;
    this.length = Math.max(0, Math.min(to, this.store.size) - from) || 0;
  }

  has(index: number): boolean {
    return index < this.length;
  }

  get(index: number): T {
    return this.store.get(this.from + index);
  }

  set(index: number, value: T): void {
    this.store.set(this.from + index, value);
  }

  placeOf(index: number): number {
    return this.from + index;
  }

  indexOf(place: number): number {
    return place >= this.from && place <= this.from + this.length ? place - this.from : -1;
  }

  override copy(): Items<T> {
    return this.store.copyOut?.(this.from, this.from + this.length) ?? super.copy();
  }
}

/** Walks to each index from the one before, so a pass in either direction is O(n). */
export class NodeSlice<T> extends Slice<T> {
  private readonly store: LinkedStore;
  private node: unknown;
  private index = 0;

  constructor(
    origin: Origin,
    private readonly first: unknown,
    readonly last: unknown,
    private count?: number,
  ) {
    super(origin);
    this.store = origin.$store as LinkedStore;
    this.node = first;
  }

  get length(): number {
    for (let index = this.index; this.count === undefined; index++) this.has(index);
    return this.count;
  }

  has(index: number): boolean {
    if (this.count !== undefined) return index < this.count;
    const isElement = (): boolean => this.node !== this.last && this.store.holds(this.node);
    while (this.index < index && isElement()) this.placeOf(this.index + 1);
    if (!isElement()) {
      this.count = this.index;
      this.reachedEnd(this.node);
    }
    return index < (this.count ?? Infinity);
  }

  /** Told where a count of the nodes stopped, which should be at `last`. */
  protected reachedEnd(node: unknown): void;
  protected reachedEnd(): void {}

  get(index: number): T {
    return read(this.store, this.placeOf(index)) as T;
  }

  set(index: number, value: T): void {
    if (this.store.view !== 'value')
      throw new TypeError('an algorithm cannot write to a map or a set');
    this.store.setValue(this.placeOf(index), value);
  }

  placeOf(index: number): unknown {
    if (index === 0) [this.node, this.index] = [this.first, 0];
    for (; this.index < index; this.index++) this.node = this.store.next(this.node);
    for (; this.index > index; this.index--) this.node = this.store.prev(this.node);
    return this.node;
  }

  indexOf(place: unknown, limit = Infinity): number {
    for (let index = 0; ; index++) {
      if (this.placeOf(index) === place) return index;
      if (index >= limit || !this.has(index)) return -1;
    }
  }
}
