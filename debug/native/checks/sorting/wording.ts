import type { Problem } from '../../../reports/problem.js';
import { showValue } from '../../../reports/user-text.js';

export function numericDefaultSort(earlier: unknown, later: unknown): Problem {
  return {
    code: 'numeric-default-sort',
    headline: `numbers are sorted as text, which puts ${showValue(earlier)} before ${showValue(later)}`,
    fix: 'pass a comparator: sort((a, b) => a - b)',
  };
}
