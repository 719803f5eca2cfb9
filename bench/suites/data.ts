export function sequence(size: number): number[] {
  return Array.from({ length: size }, (_, index) => index);
}

/** The same pseudo-random integers below 2³⁰ on every call, with no two alike. */
export function scattered(size: number): number[] {
  return sequence(size).map((index) => {
    const once = Math.imul(index + 1, 0x2545f491) & 0x3fffffff;
    return Math.imul(once ^ (once >>> 15), 0x1b873593) & 0x3fffffff;
  });
}

/** Flat strings, as a parser would give them. */
export function words(size: number): string[] {
  return JSON.parse(JSON.stringify(scattered(size).map((number) => `user:${number}`)));
}

export const ascending = (a: number, b: number): number => a - b;
