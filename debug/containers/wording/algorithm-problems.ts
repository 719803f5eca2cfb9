import type { Problem } from '../../reports/problem.js';
import { shortOutput } from './iterator-problems.js';
import { showOperation } from '../../reports/operations.js';

export type Argument = 'the first range' | 'the second range' | 'the output';

export function arrayKind(array: ArrayLike<unknown>): string {
  return ArrayBuffer.isView(array) ? (array as Uint8Array)[Symbol.toStringTag] : 'Array';
}

export function describeArray(array: ArrayLike<unknown>): string {
  return `${arrayKind(array)}, length ${array.length}`;
}

/** Says which of an algorithm's several ranges is at fault. */
export function inArgument(problem: Problem, argument: Argument | undefined): Problem {
  return argument
    ? { ...problem, details: [['argument', argument], ...(problem.details ?? [])] }
    : problem;
}

export function shortArray(operation: string, needed: number, room: number): Problem {
  return {
    ...shortOutput(operation, needed, room),
    fix: 'an array is overwritten and never grows: pass a longer one, or backInserter(array) to append',
  };
}

export function bucketRange(operation: string): Problem {
  return {
    code: 'argument-invalid',
    headline: `${showOperation(operation)} got a range over one bucket, which algorithms do not take`,
    fix: 'copy it into an array first: [...range(first, last)]',
  };
}

export function shrunkenRange(operation: string): Problem {
  return {
    code: 'iterator-out-of-range',
    headline: `${showOperation(operation)} got a range that reaches outside its container, which has shrunk`,
    fix: 'take both iterators after the last removal',
  };
}
