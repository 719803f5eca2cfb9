import type { ContainerOptions } from '../container.js';
import { KeyedContainer } from '../keyed/keyed-container.js';
import type { KeyedTypes } from '../keyed/keyed-types.js';
import { fillStore, type Flavour } from '../keyed/keyed-store.js';
import { NodeIterator } from '../linked/node-iterator.js';
import { BucketIterator } from './bucket-iterator.js';
import { HashTable, type HashOptions } from './hash-table.js';
import { snapshotTable } from './snapshot.js';

export interface UnorderedOptions<K> extends ContainerOptions, HashOptions<K> {}

/** The members of the four hash containers. Whatever changes `bucketCount` invalidates all iterators. */
export abstract class UnorderedContainer<T extends KeyedTypes> extends KeyedContainer<
  T,
  HashTable
> {
  /** @internal */
  constructor(flavour: Flavour, items?: Iterable<unknown> | null, options?: HashOptions<never>) {
    super(new HashTable(flavour, options ?? {}), items);
  }

  /** The number of buckets: a power of two, at least 8. O(1). */
  get bucketCount(): number {
    return this.$store.bucketCount;
  }

  /** `size / bucketCount`. O(1). */
  get loadFactor(): number {
    return this.size / this.bucketCount;
  }

  /** The load factor past which the table grows; 1 at first. Lowering it may rehash. */
  get maxLoadFactor(): number {
    return this.$store.maxLoadFactor;
  }

  set maxLoadFactor(limit: number) {
    this.$store.maxLoadFactor = limit;
  }

  /** The bucket that holds `key`, or would if it were inserted next. O(1). */
  bucket(key: T['key']): number {
    return this.$store.bucketOf(key);
  }

  /** How many elements a bucket holds. O(their number). */
  bucketSize(bucket: number): number {
    return this.$store.bucketSize(bucket);
  }

  /** An iterator over one bucket. It can be compared only with that bucket's iterators. O(1). */
  bucketBegin(bucket: number): T['iterator'] {
    return new BucketIterator(this.$store, this.$store.firstIn(bucket));
  }

  /** The end of one bucket. O(1). */
  bucketEnd(bucket: number): T['iterator'];
  bucketEnd(): T['iterator'] {
    return new BucketIterator(this.$store, this.$store.end);
  }

  /** Grows or shrinks to at least `bucketCount` buckets. O(n). Invalidates all if the count changes. */
  rehash(bucketCount: number): void {
    this.$store.rehash(bucketCount);
  }

  /** Makes room, so that no insert rehashes up to `size`. O(n). Invalidates all if it rehashes. */
  reserve(size: number): void {
    this.$store.reserve(size);
  }

  /** @internal */
  override $snapshot(): unknown {
    return snapshotTable(this.$store);
  }

  /** @internal */
  protected $stagingStore(): HashTable {
    return new HashTable(this.$store.flavour, { ...this.$store.options, allocator: undefined });
  }

  /** @internal */
  protected $iteratorAt(node: unknown): T['iterator'] {
    return new NodeIterator(this.$store, node);
  }

  /** @internal */
  protected $cloneAs<C extends UnorderedContainer<T>>(
    Kind: new (items: null, options: HashOptions<T['key']>) => C,
    items: Iterable<unknown> = this,
  ): C {
    const copy = new Kind(null, this.$store.options as HashOptions<T['key']>);
    copy.maxLoadFactor = this.maxLoadFactor;
    fillStore(copy.$store, items);
    return copy;
  }
}
