import type { Contradiction } from '../ordering/contradictions.js';
import type { Problem } from '../violations/problem.js';
import { showValue } from './user-text.js';

const NAMES = ['a', 'b', 'c'];

export function booleanComparator(): Problem {
  return {
    code: 'comparator-invalid',
    headline: 'a comparator answers with booleans, so it can never say "before"',
    fix: 'return a negative number, 0 or a positive number: a - b, or a < b ? -1 : a > b ? 1 : 0',
  };
}

/** Asks `compare` again, to show its answers. */
export function contradictoryComparator<T>(
  values: Contradiction<T>,
  compare: (a: T, b: T) => unknown,
): Problem {
  const pairs =
    values.length === 2
      ? [
          [0, 1],
          [1, 0],
        ]
      : [
          [0, 1],
          [1, 2],
          [0, 2],
        ];
  const answers = pairs.map(([i, j]) => compare(values[i], values[j]));
  if (answers.every((answer) => typeof answer === 'boolean')) return booleanComparator();
  const shown = pairs.map(([i, j], n) => `(${NAMES[i]}, ${NAMES[j]}) → ${showValue(answers[n])}`);
  const orderFix =
    values.length === 2
      ? 'swapping the arguments must flip the sign of the answer'
      : 'the order must be transitive, and so must its ties';
  return {
    code: 'comparator-invalid',
    headline: 'a comparator contradicts itself',
    details: [
      ...values.map((value, n): [string, string] => [NAMES[n], showValue(value)]),
      ['answers', shown.join(', ')],
    ],
    fix: answers.some(Number.isNaN)
      ? 'NaN counts as a tie with everything: remove missing or NaN keys, or give them a place of their own'
      : orderFix,
  };
}
