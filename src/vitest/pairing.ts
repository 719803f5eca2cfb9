/**
 * Whether two lists of one length can be paired off, each element with one that it matches.
 * Matching need not be transitive: `expect.any(Number)` may have to give its partner up to `1`.
 * O(n) when equal elements have the same key or come in the same order.
 */
export function canPairOff<T>(
  left: T[],
  right: T[],
  keyOf: (element: T) => unknown,
  matches: (a: T, b: T) => boolean,
): boolean {
  const free = new Set(right.keys());
  const leftOf = new Map<number, number>();
  const rightOf = new Map<number, number>();

  const pair = (l: number, r: number): void => {
    free.delete(r);
    leftOf.set(r, l);
    rightOf.set(l, r);
  };

  const findMatch = (l: number, candidates: Iterable<number>): number | undefined => {
    for (const r of candidates) if (matches(left[l], right[r])) return r;
    return undefined;
  };

  /** Searches, breadth first, for a chain of exchanges that ends at a free element. */
  const makeRoomFor = (start: number): boolean => {
    const wantedBy = new Map<number, number>();
    const queue = [start];
    let taken: Set<number> | undefined;
    for (const l of queue) {
      let r = findMatch(l, free);
      if (r !== undefined) wantedBy.set(r, l);
      while (r !== undefined) {
        const taker: number = wantedBy.get(r)!;
        const givenUp = rightOf.get(taker);
        pair(taker, r);
        if (taker === start) return true;
        r = givenUp;
      }
      for (const other of (taken ??= new Set(leftOf.keys()))) {
        if (!matches(left[l], right[other])) continue;
        taken.delete(other);
        wantedBy.set(other, l);
        queue.push(leftOf.get(other)!);
      }
    }
    return false;
  };

  const byKey = new Map<unknown, Set<number>>();
  right.forEach((element, r) => {
    const key = keyOf(element);
    byKey.set(key, (byKey.get(key) ?? new Set<number>()).add(r));
  });
  left.forEach((element, l) => {
    const sameKey = byKey.get(keyOf(element));
    const r = findMatch(l, sameKey ?? []);
    if (r !== undefined && sameKey?.delete(r)) pair(l, r);
  });
  return left.every((_, l) => rightOf.has(l) || makeRoomFor(l));
}
