import type { Container, ContainerOptions } from '../container.js';
import { haveSameSequence } from '../keyed/contents.js';
import { KeyedContainer } from '../keyed/keyed-container.js';
import { fillStore, type Flavour } from '../keyed/keyed-store.js';
import type { KeyedTypes } from '../keyed/keyed-types.js';
import { TwoWayIterator } from '../linked/two-way-iterator.js';
import { defaultCompare, type Comparator } from '../support/compare.js';
import { Tree } from './tree.js';
import { read } from '../linked/linked-store.js';
import { IteratorRange, type Range } from '../range.js';

export interface OrderedOptions<K> extends ContainerOptions {
  /** The order of the keys; those that tie are the same key. The default orders by `<`. */
  compare?: Comparator<K>;
}

/** The members of the four tree containers. Only erasing an element invalidates its iterators. */
export abstract class OrderedContainer<T extends KeyedTypes> extends KeyedContainer<T, Tree> {
  /** @internal */
  constructor(
    flavour: Flavour,
    items?: Iterable<unknown> | null,
    options?: OrderedOptions<T['key']>,
  ) {
    super(new Tree(flavour, options?.compare ?? defaultCompare), items);
  }

  /** The first element whose key is not before `key`. O(log n). */
  lowerBound(key: T['key']): T['iterator'] {
    return this.$iteratorAt(this.$store.lowerBound(key));
  }

  /** The first element whose key is after `key`. O(log n). */
  upperBound(key: T['key']): T['iterator'] {
    return this.$iteratorAt(this.$store.upperBound(key));
  }

  /** The last element whose key is not after `key`, or `end()`. O(log n). */
  floor(key: T['key']): T['iterator'] {
    return this.$iteratorAt(this.$store.floor(key));
  }

  /** The elements from the key `low` up to, but not including, `high`. O(log n). */
  between(low: T['key'], high: T['key']): Range<T['iterator']> {
    const [first, last] = this.$store.between(low, high);
    const store = this.$store;
    return new IteratorRange(
      new TwoWayIterator(store, first),
      new TwoWayIterator(store, last),
    ) as never;
  }

  /** How many keys are before `key`. Amortised O(log n). */
  rank(key: T['key']): number {
    return this.$store.rankOf(this.$store.lowerBound(key));
  }

  /** The element that has `index` others before it; `nth(size)` is `end()`. Amortised O(log n). */
  nth(index: number): T['iterator'] {
    return this.$iteratorAt(this.$store.nth(index));
  }

  /** The first element, which must exist. O(1). */
  front(): T['element'] {
    return read(this.$store, this.$store.next(this.$store.end));
  }

  /** The last element, which must exist. O(1). */
  back(): T['element'] {
    return read(this.$store, this.$store.prev(this.$store.end));
  }

  /** Removes and returns the first element, which must exist. Invalidates it. */
  popFront(): T['element'] {
    return this.$store.pop(this.$store.next(this.$store.end));
  }

  /** Removes and returns the last element, which must exist. Invalidates it. */
  popBack(): T['element'] {
    return this.$store.pop(this.$store.prev(this.$store.end));
  }

  /** Whether `other` is the same kind, with equal keys and the same values in the same order. O(n). */
  override equals(other: Container<T['element']>): boolean {
    return (
      this.$resembles(other) &&
      haveSameSequence(this.$store, (other as this).$store, this.$store.compare)
    );
  }

  /** @internal */
  protected $stagingStore(): Tree {
    return new Tree(this.$store.flavour, this.$store.compare);
  }

  /** @internal */
  protected $iteratorAt(node: unknown): T['iterator'] {
    return new TwoWayIterator(this.$store, node);
  }

  /** @internal */
  protected $cloneAs<C extends OrderedContainer<T>>(
    Kind: new (items: null, options: OrderedOptions<T['key']>) => C,
    items: Iterable<unknown> = this,
  ): C {
    const copy = new Kind(null, { compare: this.$store.compare });
    fillStore(copy.$store, items);
    return copy;
  }
}
