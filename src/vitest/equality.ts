import type { MatcherState } from 'vitest';
import { isContainer, isUnordered, keyOf, type Contents } from './contents.js';
import { canPairOff } from './pairing.js';

type Equals = (a: unknown, b: unknown) => boolean;

/** Vitest forgets its own ancestors at each tester, so cycles are caught here. */
const beingCompared: [Contents, Contents][] = [];

function haveEqualContents(a: Contents, b: Contents, equals: Equals): boolean {
  // The other fields are those of a user's subclass.
  const { contents: ours, ...ourFields } = a;
  const { contents: theirs, ...theirFields } = b;
  if (!equals(ourFields, theirFields)) return false;
  if (!isUnordered(ours) || !isUnordered(theirs)) return equals(ours, theirs);
  // Vitest's comparison of two Sets does not count elements that are deeply equal.
  const [left, right] = [[...a], [...b]];
  return left.length === right.length && canPairOff(left, right, (item) => keyOf(a, item), equals);
}

/** Two containers are equal when they are of one kind and hold deeply equal elements. */
export function containerEquality(
  this: Pick<MatcherState, 'equals'>,
  a: unknown,
  b: unknown,
  testers: MatcherState['customTesters'],
): boolean | undefined {
  if (!isContainer(a) || !isContainer(b)) return undefined;
  if (a[Symbol.toStringTag] !== b[Symbol.toStringTag]) return false;
  if (a === b || beingCompared.some(([left, right]) => left === a && right === b)) return true;
  // A tester is not told that it serves `toStrictEqual`, except by the company it keeps.
  const isStrict = testers.some(({ name }) => name === 'typeEquality');
  beingCompared.push([a, b]);
  try {
    return haveEqualContents(a, b, (left, right) => this.equals(left, right, testers, isStrict));
  } finally {
    beingCompared.pop();
  }
}
