/** Fixed, so that a run repeats unless another seed is asked for. */
export const DEFAULT_SEED = 1;

/** Spreads every bit of a 32-bit integer over all the bits of the result. */
export function avalanche(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}

/** A repeatable stand-in for `Math.random`. */
export function seededRandom(seed: number): () => number {
  let state = avalanche(seed);
  return () => (avalanche((state = (state + 0x9e3779b9) | 0)) >>> 0) / 2 ** 32;
}
