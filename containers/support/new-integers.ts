/** V8 keeps a typed array of up to this many integers inside its heap, which is cheap. */
const LARGEST_INLINE = 16;
const LARGEST_SHARED = 128;
/** Small, since one living array keeps all of its slab alive. */
const SLAB_BYTES = 2048;

let slab: ArrayBuffer | undefined;
let used = SLAB_BYTES;

/** A zeroed `Int32Array`. Small ones share a buffer, which costs far more to make than a view. */
export function newIntegers(length: number): Int32Array {
  if (length <= LARGEST_INLINE || length > LARGEST_SHARED) return new Int32Array(length);
  const bytes = length * Int32Array.BYTES_PER_ELEMENT;
  if (used + bytes > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  used += bytes;
  return new Int32Array(slab!, used - bytes, length);
}
