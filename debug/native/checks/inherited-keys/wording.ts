import type { Problem } from '../../../reports/problem.js';
import { showValue } from '../../../reports/user-text.js';

export function inheritedKey(key: string): Problem {
  return {
    code: 'inherited-key',
    headline: `a table has no entry ${showValue(key)}, but finds the member that every object inherits`,
    fix: 'use a Map or Object.create(null) for the table, or ask Object.hasOwn(table, key) first',
  };
}
