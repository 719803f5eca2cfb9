import type { Block, BlockKind } from '../allocators/allocator.js';

/** V8 turns a longer `new Array(n)` into a dictionary, and filling that can abort the process. */
export const MAX_ARRAY_LENGTH = 33_554_432;

/** The longest string that V8 can make. */
export const MAX_STRING_LENGTH = 536_870_888;

/** As many as a native `Map` holds. As objects, they take a gigabyte or two of heap. */
export const MAX_NODES = 16_777_216;

const MAX_BUFFER_BYTES = 2_147_483_647;

/** The longest block of a kind that the engine can hold. */
export function engineLimit(kind: BlockKind<Block>): number {
  const width = kind.BYTES_PER_ELEMENT;
  return width ? Math.floor(MAX_BUFFER_BYTES / width) : MAX_ARRAY_LENGTH;
}

export function requireSizeWithin(size: number, maxSize: number): void {
  if (size > maxSize) throw new RangeError(`a size of ${size} is past maxSize, ${maxSize}`);
}
