import type { Problem } from '../../../reports/problem.js';

const IN_PLACE: Record<string, string> = {
  concat: 'push(...more)',
  slice: 'splice(start, count)',
  toSorted: 'sort()',
  toReversed: 'reverse()',
  toSpliced: 'splice()',
  with: 'array[index] = value',
};

export function resultDiscarded(method: string): Problem {
  return {
    code: 'result-discarded',
    headline: `the result of ${method}() is dropped, and the array itself does not change`,
    fix: `keep the result, or change the array in place with ${IN_PLACE[method]}`,
  };
}
