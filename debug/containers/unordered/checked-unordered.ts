import {
  MAP,
  MULTI_MAP,
  MULTI_SET,
  SET,
  type Flavour,
} from '../../../containers/keyed/keyed-store.js';
import { snapshotTable } from '../../../containers/unordered/snapshot.js';
import type { UnorderedOptions } from '../../../containers/unordered/unordered-container.js';
import {
  CheckedMap,
  CheckedMultiMap,
  CheckedMultiSet,
  CheckedSet,
  type Flavoured,
  type KeyedClass,
} from '../keyed/checked-flavours.js';
import { SafeNodeIterator } from '../linked/safe-node-iterator.js';
import { SafeBucketIterator } from './safe-bucket-iterator.js';
import { SlotLedger } from './slot-ledger.js';
import type { TrackedTable } from './tracked-table.js';
import type { CommonOptions } from '../base/checker.js';

type Options = UnorderedOptions<unknown>;

/** Puts a set or map on a hash table, and adds the bucket interface. */
function unordered(kind: string, flavour: Flavour, Base: Flavoured): KeyedClass<Options> {
  class CheckedUnordered extends Base {
    constructor(items?: Iterable<unknown> | null, options?: Options) {
      super(CheckedUnordered.prototype, options);
      const { hash, equals } = options ?? {};
      const { allocator } = this.$checker;
      if (hash != null) this.$checker.requireFunction(hash, 'constructor', 'its hash');
      if (equals != null) this.$checker.requireFunction(equals, 'constructor', 'its equals');
      this.$adopt(new SlotLedger(this.$checker, flavour, { hash, equals, allocator }));
      this.$fill(items);
    }

    get [Symbol.toStringTag](): string {
      return kind;
    }

    get bucketCount(): number {
      this.$checker.requireUsable('bucketCount');
      return this.#table.bucketCount;
    }

    get loadFactor(): number {
      this.$checker.requireUsable('loadFactor');
      return this.#table.size / this.#table.bucketCount;
    }

    get maxLoadFactor(): number {
      this.$checker.requireUsable('maxLoadFactor');
      return this.#table.maxLoadFactor;
    }

    set maxLoadFactor(limit: number) {
      if (!this.$checker.requireMutable('maxLoadFactor =')) return;
      if (!(typeof limit === 'number' && limit > 0)) {
        this.$checker.reject('maxLoadFactor =', 'a load factor', limit, 'a number above 0');
      }
      this.#table.maxLoadFactor = limit;
    }

    bucket(key: unknown): number {
      this.$checker.beginLookup('bucket');
      return this.#table.bucketOf(key);
    }

    bucketSize(bucket: number): number {
      this.#requireBucket(bucket, 'bucketSize');
      return this.#table.bucketSize(bucket);
    }

    bucketBegin(bucket: number): SafeBucketIterator {
      this.#requireBucket(bucket, 'bucketBegin');
      return this.#bucketIterator(this.#table.firstIn(bucket), bucket, 'bucketBegin');
    }

    bucketEnd(bucket: number): SafeBucketIterator {
      this.#requireBucket(bucket, 'bucketEnd');
      return this.#bucketIterator(this.#table.end, bucket, 'bucketEnd');
    }

    rehash(bucketCount: number): void {
      if (!this.$checker.requireMutable('rehash')) return;
      this.$checker.requireCount(bucketCount, 'rehash');
      this.#table.rehash(bucketCount);
    }

    reserve(size: number): void {
      if (!this.$checker.requireMutable('reserve')) return;
      this.$checker.requireCount(size, 'reserve');
      this.#table.reserve(size);
    }

    override $snapshot(): unknown {
      return this.$checker.demise ? super.$snapshot() : snapshotTable(this.#table);
    }

    protected $emptyLike(common: CommonOptions): this {
      const { hash, equals } = (this.$ledger as SlotLedger).options;
      const copy = new CheckedUnordered(null, { ...common, hash, equals });
      copy.#table.maxLoadFactor = this.#table.maxLoadFactor;
      return copy as this;
    }

    protected $newIterator(node: unknown): SafeNodeIterator {
      return new SafeNodeIterator(this.$ledger, node);
    }

    protected override $describeState(): string {
      const { bucketCount, seed } = this.#table;
      const order = this.$checker.isPedantic ? `, order scrambled by seed ${seed}` : '';
      return `${super.$describeState()}, ${bucketCount} buckets${order}`;
    }

    get #table(): TrackedTable {
      return this.$store as TrackedTable;
    }

    #requireBucket(bucket: number, operation: string): void {
      this.$checker.requireUsable(operation);
      this.$checker.requireIndex(bucket, this.#table.bucketCount, operation);
    }

    #bucketIterator(slot: number, bucket: number, operation: string): SafeBucketIterator {
      return new SafeBucketIterator(this.$ledger, slot, bucket).handedOutBy(
        this.$checker,
        operation,
      );
    }
  }
  return Object.defineProperty(CheckedUnordered, 'name', { value: kind });
}

export const CheckedUnorderedSet = /* @__PURE__ */ unordered('UnorderedSet', SET, CheckedSet);
export const CheckedUnorderedMultiSet = /* @__PURE__ */ unordered(
  'UnorderedMultiSet',
  MULTI_SET,
  CheckedMultiSet,
);
export const CheckedUnorderedMap = /* @__PURE__ */ unordered('UnorderedMap', MAP, CheckedMap);
export const CheckedUnorderedMultiMap = /* @__PURE__ */ unordered(
  'UnorderedMultiMap',
  MULTI_MAP,
  CheckedMultiMap,
);
