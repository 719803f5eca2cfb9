import { showOperation } from './operations.js';
import type { Problem } from './problem.js';
import { showValue } from './user-text.js';

export function invalidArgument(
  operation: string,
  role: string,
  value: unknown,
  expected: string,
): Problem {
  return {
    code: 'argument-invalid',
    headline: `${showOperation(operation)} got ${showValue(value)} as ${role}`,
    fix: `pass ${expected}`,
  };
}
