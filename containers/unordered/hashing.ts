import { avalanche } from '../support/random.js';

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Well mixed, so that a poor hash of the user's (multiples of 1024, say) still fills the table. */
export function hashNumber(value: number): number {
  if ((value | 0) === value || value !== value) return avalanche(value);
  double.setFloat64(0, Number(value));
  return avalanche(avalanche(double.getInt32(0)) ^ double.getInt32(4));
}

/** A 32-bit hash of a string's code units, for use in a `hash` option. O(length). */
export function hashString(text: string): number {
  let hash = text.length;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(((hash << 5) | (hash >>> 27)) ^ text.charCodeAt(index), 0x9e3779b1);
  }
  return avalanche(hash);
}

export const NO_PARTS = 1;

export function withPart(hash: number, part: number): number {
  return (Math.imul(hash, 0x9e3779b1) + hashNumber(part)) | 0;
}

/** One 32-bit hash of several numbers or hashes, in their order: `hashCombine(p.x, p.y)`. */
export function hashCombine(...parts: number[]): number {
  let hash = NO_PARTS;
  for (let index = 0; index < parts.length; index++) hash = withPart(hash, parts[index]);
  return hash;
}
