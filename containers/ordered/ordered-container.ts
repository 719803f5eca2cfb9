import type { Container, ContainerOptions } from '../container.js';
import { haveSameSequence } from '../keyed/contents.js';
import { KeyedContainer } from '../keyed/keyed-container.js';
import { fillStore, type Flavour } from '../keyed/keyed-store.js';
import type { KeyedTypes } from '../keyed/keyed-types.js';
import { TwoWayIterator } from '../linked/two-way-iterator.js';
import { defaultCompare, type Comparator } from '../support/compare.js';
import { Tree } from './tree.js';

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

  /** Whether `other` is the same kind, with equal keys and the same values in the same order. O(n). */
  override equals(other: Container<T['element']>): boolean {
    return (
      this.$resembles(other) &&
      haveSameSequence(this.$store, (other as this).$store, this.$store.compare)
    );
  }

  /** @internal */
  protected $iteratorAt(node: unknown): T['iterator'] {
    return new TwoWayIterator(this.$store, node);
  }

  /** @internal */
  protected $cloneAs<C extends OrderedContainer<T>>(
    Kind: new (items: null, options: OrderedOptions<T['key']>) => C,
  ): C {
    const copy = new Kind(null, { compare: this.$store.compare });
    fillStore(copy.$store, this);
    return copy;
  }
}
