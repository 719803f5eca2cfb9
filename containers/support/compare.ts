/** Negative if `a` comes first, positive if `b` does, 0 for a tie: as for `Array`'s `sort`. */
export type Comparator<T, U = T> = (a: T, b: U) => number;

/** Orders by `<`. What that cannot order, such as NaN, ties with nothing. */
export function defaultCompare<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : a >= b ? 0 : NaN;
}

/** From a user's comparator NaN is a tie, as in `Array`'s `sort`: `Infinity - Infinity` gives it. */
export function isTie<T, U>(compare: Comparator<T, U>, a: T, b: U): boolean {
  const answer = compare(a, b);
  return answer === 0 || (answer !== answer && compare !== defaultCompare);
}
