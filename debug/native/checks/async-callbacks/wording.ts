import type { Problem } from '../../../reports/problem.js';

export function promiseAsAnswer(method: string): Problem {
  const meaning = /sort/i.test(method) ? 'a tie' : 'true';
  return {
    code: 'async-callback',
    headline: `${method}() does not wait for its async callback, and takes each promise for ${meaning}`,
    fix: `get the answers first, with await Promise.all(list.map(callback)), and then call ${method}() on those`,
  };
}
