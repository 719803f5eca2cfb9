/** Any typed array. */
export type TypedArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;

/** A piece of storage: a real array or typed array. */
export type Block = unknown[] | TypedArray;

/** `Array`, or a typed-array constructor. */
export interface BlockKind<B extends Block> {
  new (count: number): B;
  readonly name: string;
  readonly BYTES_PER_ELEMENT?: number;
}

/** A typed-array constructor, which can also make a view of a buffer. */
export interface ViewKind<B extends TypedArray = TypedArray> extends BlockKind<B> {
  new (count: number): B;
  new (buffer: ArrayBufferLike, byteOffset: number, count: number): B;
  readonly BYTES_PER_ELEMENT: number;
}

/** Where a container gets its storage. */
export interface Allocator {
  /** A block of exactly `count` elements, whose contents are unspecified. */
  allocate<B extends Block>(kind: BlockKind<B>, count: number): B;
  /** Takes a block back. `count` is the number that it was allocated with. */
  deallocate(block: Block, count: number): void;
  /** The largest `count` that `allocate` accepts for this kind. */
  maxSize(kind: BlockKind<Block>): number;
  /** For memory that can grow: a new view of a live block whose view was detached. */
  reattach?<B extends TypedArray>(block: B): B;
  /** For an arena: changes whenever all its blocks are freed at once. */
  readonly generation?: number;
}
