export const PAGE = 65_536;

/** Bytes of a typed block, as a view of the same memory. */
export const bytesOf = (block) => new Uint8Array(block.buffer, block.byteOffset, block.byteLength);

export const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

export function freeAll(allocator, blocks) {
  for (const block of blocks) allocator.deallocate(block, block.length);
}

/** Allocates blocks of `bytes` until there is no room. */
export function exhaust(allocator, bytes) {
  const blocks = [];
  try {
    for (;;) blocks.push(allocator.allocate(Uint8Array, bytes));
  } catch (error) {
    if (error.name !== 'AllocationError') throw error;
  }
  return blocks;
}
