import { showOperation } from '../../reports/operations.js';
import type { Problem } from '../../reports/problem.js';
import { counted, showValue } from '../../reports/user-text.js';
import type { Mutation } from '../base/mutation.js';
import { afterMutation } from './iterator-problems.js';

export function deadSpan(operation: string, mutation: Mutation): Problem {
  return {
    ...afterMutation(`Span used by ${showOperation(operation)}`, 'Vector', mutation),
    fix:
      mutation.effect === 'disposed'
        ? 'dispose of the vector after the last use of the span'
        : 'make the span after the vector has grown, or reserve() room first',
  };
}

export function outsideSource(
  operation: string,
  offset: unknown,
  count: unknown,
  size: number,
): Problem {
  const wanted = count === undefined ? 'the elements' : `${showValue(count)} elements`;
  return {
    code: 'index-out-of-range',
    headline: `${showOperation(operation)} is asked for ${wanted} from offset ${showValue(offset)}, of ${counted(size, 'element')}`,
    fix: 'pass an offset and a count that are integers, and whose sum is at most the size; the count is no end index',
  };
}

export function lostElement(index: number, size: number): Problem {
  return {
    code: 'index-out-of-range',
    headline: `a Span reaches index ${index} of its source, which now has only ${counted(size, 'element')}`,
    fix: 'make the span after the source has shrunk, or its buffer was replaced',
  };
}
