import type { Allocator, Block, BlockKind, TypedArray } from '../allocators/allocator.js';
import { defaultAllocator } from '../allocators/new-allocator.js';
import type { ContainerOptions } from '../container.js';
import { ArrayStore } from './array-store.js';
import { ContiguousSequence } from './contiguous-sequence.js';
import type { ContiguousStore } from './contiguous-store.js';
import { TypedStore } from './typed-store.js';

/** The typed arrays that can hold a `T`. */
export type TypedBlockOf<T> = [T] extends [number]
  ? Exclude<TypedArray, BigInt64Array | BigUint64Array>
  : [T] extends [bigint]
    ? BigInt64Array | BigUint64Array
    : never;

export interface VectorOptions<T = unknown> extends ContainerOptions {
  /** Where the storage comes from. The default is a `NewAllocator`. */
  allocator?: Allocator;
  /** `Array` (the default), or a typed-array constructor. */
  storage?:
    BlockKind<unknown[] | TypedBlockOf<T>> | BlockKind<TypedArray & { subarray(): ArrayLike<T> }>;
}

export function createVectorStore<T>(options?: VectorOptions<T>): ContiguousStore<T> {
  const allocator = options?.allocator ?? defaultAllocator;
  return options?.storage?.BYTES_PER_ELEMENT
    ? new TypedStore(options.storage as BlockKind<TypedArray>, allocator)
    : new ArrayStore<T>(allocator);
}

/** What `data()` gives, where `Storage` is what is known of the `storage` option. */
type DataOf<T, Storage> = Block extends Storage
  ? T[] | TypedBlockOf<T>
  : Storage extends unknown[]
    ? T[]
    : Storage;

/** A growing array, as C++'s `std::vector`. `Storage` is inferred, and only types `data()`. */
export class Vector<T, Storage extends Block = Block> extends ContiguousSequence<
  T,
  ContiguousStore<T>
> {
  /** Copies `items`, with a capacity of exactly their number. O(n). */
  constructor(items?: Iterable<T> | null, ...noOptions: Storage & never[]);
  constructor(
    items: Iterable<T> | null | undefined,
    options: VectorOptions<T> & { storage: BlockKind<Storage> },
  );
  constructor(items?: Iterable<T> | null, options?: VectorOptions<T>);
  constructor(items?: Iterable<T> | null, options?: VectorOptions<T>) {
    super(createVectorStore(options), items);
  }

  get [Symbol.toStringTag](): string {
    return 'Vector';
  }

  /**
   * The storage itself, until the capacity changes. O(1). Typed storage gives a view of `size`
   * elements; `Array` storage gives the whole block, whose slots past `size` mean nothing.
   */
  data<Known extends Block = Block>(this: Vector<T, Known>): DataOf<T, Known> {
    return this.$store.data() as DataOf<T, Known>;
  }

  /** The elements as an array, for `JSON.stringify`. O(n). */
  override toJSON(): T[] {
    return [...this];
  }

  /** A shallow copy with the same options. O(n). */
  clone(): Vector<T> {
    const { allocator, kind } = this.$store;
    const copy = new Vector<T>(null, { allocator, storage: kind as BlockKind<unknown[]> });
    copy.$store.copyFrom(this.$store);
    return copy;
  }
}
