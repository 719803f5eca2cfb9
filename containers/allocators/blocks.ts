import type { Block, BlockKind, TypedArray, ViewKind } from './allocator.js';

/** What an `Array` slot counts for in statistics. */
const BYTES_PER_SLOT = 8;

export function kindOf<B extends TypedArray>(block: B): ViewKind<B> {
  return block.constructor as ViewKind<B>;
}

export function bytesFor(kind: BlockKind<Block>, count: number): number {
  return count * (kind.BYTES_PER_ELEMENT ?? BYTES_PER_SLOT);
}

export function alignUp(bytes: number, alignment: number): number {
  return Math.ceil(bytes / alignment) * alignment;
}

/** The exponent of the smallest power of two that is at least `bytes`. */
export function sizeClass(bytes: number): number {
  return 32 - Math.clz32(bytes - 1);
}
