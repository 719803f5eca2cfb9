/** What a comparator says of two values, once it was asked both ways round. */
export type Relation = 'before' | 'tie' | 'after' | 'contradictory';

export type Relate<T> = (a: T, b: T) => Relation;

/** Two values whose answers contradict each other, or three whose answers are not transitive. */
export type Contradiction<T> = [T, T] | [T, T, T];

/**
 * Looks for proof that a comparator is no strict weak order, in values that it has just sorted.
 * O(n) questions. What it returns is always a real contradiction; it may miss one.
 */
export function findContradiction<T>(
  sorted: ArrayLike<T>,
  relate: Relate<T>,
  allPairsUpTo = 8,
): Contradiction<T> | undefined {
  const { length } = sorted;
  // A rank goes up at each step that is not a tie. In a true order, ranks predict every answer.
  const ranks = new Int32Array(length);
  const predicted = (i: number, j: number): Relation => (ranks[i] === ranks[j] ? 'tie' : 'before');
  const holds = (i: number, j: number): boolean => relate(sorted[i], sorted[j]) === predicted(i, j);

  const refute = (i: number, j: number): Contradiction<T> | undefined => {
    if (holds(i, j)) return undefined;
    // The prediction holds for (i, i + 1) and not for (i, j), so somewhere it breaks in one step.
    let good = i + 1;
    while (j - good > 1) {
      const middle = (good + j) >>> 1;
      if (holds(i, middle)) good = middle;
      else j = middle;
    }
    const isPair = good === j || relate(sorted[i], sorted[j]) === 'contradictory';
    return isPair ? [sorted[i], sorted[j]] : [sorted[i], sorted[good], sorted[j]];
  };

  for (let j = 1; j < length; j++) {
    const relation = relate(sorted[j - 1], sorted[j]);
    if (relation === 'contradictory') return [sorted[j - 1], sorted[j]];
    if (relation === 'after') return findCycleAround(sorted, j, relate);
    ranks[j] = ranks[j - 1] + (relation === 'tie' ? 0 : 1);
  }
  let found: Contradiction<T> | undefined;
  for (let j = 2, rankStart = 0; j < length && !found; j++) {
    if (ranks[j - 1] !== ranks[j - 2]) rankStart = j - 1;
    if (length <= allPairsUpTo) for (let i = 0; i < j - 1 && !found; i++) found = refute(i, j);
    else found = refute(rankStart < j - 1 ? rankStart : j & 1 ? j - 2 : 0, j);
  }
  return found;
}

/** A sort left neighbours out of order, which only a third value or a changing answer explains. */
function findCycleAround<T>(sorted: ArrayLike<T>, j: number, relate: Relate<T>): Contradiction<T> {
  const [low, high] = [sorted[j], sorted[j - 1]];
  for (let k = 0; k < sorted.length; k++) {
    if (k === j || k === j - 1) continue;
    const [fromHigh, toLow] = [relate(high, sorted[k]), relate(sorted[k], low)];
    if (fromHigh === 'contradictory') return [high, sorted[k]];
    if (toLow === 'contradictory') return [sorted[k], low];
    if (fromHigh !== 'after' && toLow !== 'after') return [high, sorted[k], low];
  }
  return [high, low];
}
