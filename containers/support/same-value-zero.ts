/** Equality as `Map` and `includes` have it: NaN equals NaN, and 0 equals -0. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}
