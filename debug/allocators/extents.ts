import type { Block } from '../../containers/allocators/allocator.js';

interface Extent {
  readonly start: number;
  readonly end: number;
}

/** The memory that is out on loan from an inner allocator, to catch it lending any twice. */
export class Extents {
  /** Sorted by address. An `Array` is a buffer of its own. */
  private readonly byBuffer = new WeakMap<object, Extent[]>();

  /** Returns the function that ends the claim; or nothing, if `block` overlaps another. */
  claim(block: Block): (() => void) | undefined {
    const isArray = Array.isArray(block);
    if (block.length === 0) return () => {};
    const buffer = isArray ? block : block.buffer;
    const start = isArray ? 0 : block.byteOffset;
    const end = isArray ? 1 : start + block.byteLength;
    const extents = this.byBuffer.get(buffer) ?? [];
    const index = firstEndingAfter(extents, start);
    if (index < extents.length && extents[index].start < end) return undefined;
    extents.splice(index, 0, { start, end });
    this.byBuffer.set(buffer, extents);
    return () => void extents.splice(firstEndingAfter(extents, start), 1);
  }
}

function firstEndingAfter(extents: Extent[], address: number): number {
  let low = 0;
  for (let high = extents.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (extents[middle].end > address) high = middle;
    else low = middle + 1;
  }
  return low;
}
