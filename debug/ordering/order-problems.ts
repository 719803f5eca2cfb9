import type { Contradiction } from './contradictions.js';
import type { Problem } from '../reports/problem.js';
import { showOperation } from '../reports/operations.js';
import { showValue } from '../reports/user-text.js';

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
  return {
    code: 'comparator-invalid',
    headline: 'a comparator contradicts itself',
    details: [
      ...values.map((value, n): [string, string] => [NAMES[n], showValue(value)]),
      ['answers', shown.join(', ')],
    ],
    fix: answers.some(Number.isNaN)
      ? 'NaN counts as a tie with everything: remove missing or NaN keys, or give them a place of their own'
      : orderFix(values),
  };
}

function orderFix(values: unknown[]): string {
  if (values.length === 3) return 'the order must be transitive, and so must its ties';
  return values[0] === values[1]
    ? 'return 0 for a value and itself, and for any two that are equal'
    : 'swapping the arguments must flip the sign of the answer';
}

type Placed = [index: number, value: unknown];

const placed = ([index, value]: Placed): [string, string] => [`index ${index}`, showValue(value)];

export function badAnswer(a: unknown, b: unknown, answer: unknown): Problem {
  const details: Problem['details'] = [
    ['a', showValue(a)],
    ['b', showValue(b)],
  ];
  if (typeof answer === 'boolean') return { ...booleanComparator(), details };
  return {
    code: 'comparator-invalid',
    headline: `a comparator returned ${showValue(answer)}`,
    details,
    fix: Number.isNaN(answer)
      ? 'keep NaN and missing fields out of the keys; if both are infinite, compare them with < and >'
      : 'return a negative number, 0 or a positive number, on every path',
  };
}

export function unorderable(values: unknown[]): Problem {
  const [first, second] = values.map((value) => showValue(value));
  return {
    code: 'comparator-invalid',
    headline: second
      ? `the default order cannot compare ${first} with ${second}`
      : `the default order has no place for ${first}`,
    fix: 'pass a comparator, or use only strings, or only numbers and bigints without NaN',
  };
}

export function keysOutOfOrder(operation: string, earlier: unknown, later: unknown): Problem {
  return {
    code: 'key-mutated',
    headline: `${showOperation(operation)} met neighbouring keys that are no longer in order`,
    details: [
      ['earlier', showValue(earlier)],
      ['later', showValue(later)],
    ],
    fix: 'to change a key, extract() the element, change it, then insertNode() it; and let the comparator read only the keys',
  };
}

export function priorityChanged(operation: string, parent: unknown, child: unknown): Problem {
  return {
    code: 'key-mutated',
    headline: `${showOperation(operation)} found that a priority has changed without update()`,
    details: [
      ['ahead', showValue(parent)],
      ['behind', showValue(child)],
    ],
    fix: 'call update(item) right after each change to an item that is queued',
  };
}

export function unsortedRange(
  operation: string,
  index: number,
  before: unknown,
  value: unknown,
): Problem {
  return {
    code: 'range-unsorted',
    headline: `${showOperation(operation)} got a range that is not sorted`,
    details: [placed([index - 1, before]), placed([index, value])],
    fix: 'sort it first, with the same comparator',
  };
}

export function notPartitioned(
  operation: string,
  value: unknown,
  earlier: Placed,
  later: Placed,
): Problem {
  return {
    code: 'range-unsorted',
    headline: `${showOperation(operation)} searches for ${showValue(value)} in a range that is not sorted around it`,
    details: [placed(earlier), placed(later)],
    fix: 'sort it first, in the order that the search uses',
  };
}

export function notPartitionedBy(operation: string, refused: Placed, picked: Placed): Problem {
  return {
    code: 'range-unsorted',
    headline: `${showOperation(operation)} got a range in which its predicate is true after it was false`,
    details: [placed(refused), placed(picked)],
    fix: 'partition() it first, with the same predicate',
  };
}

export function notHeap(operation: string, parent: Placed, child: Placed): Problem {
  return {
    code: 'range-not-heap',
    headline: `${showOperation(operation)} got a range that is not a heap: an element is larger than its parent`,
    details: [placed(parent), placed(child)],
    fix: 'call makeHeap() first, pushHeap() after each append, and always with the same comparator',
  };
}
