import type { Problem } from '../../../reports/problem.js';
import { showValue } from '../../../reports/user-text.js';

export function spliceStartNoNumber(start: unknown, victim: unknown): Problem {
  return {
    code: 'argument-invalid',
    headline: 'splice() starts at something that is no number, which counts as index 0',
    details: [
      ['start', showValue(start)],
      ['removes', showValue(victim)],
    ],
    fix: 'pass an index: indexOf(element) or findIndex(test) gives one, and find(test) does not',
  };
}

export function spliceEndAsCount(start: number, end: number): Problem {
  return {
    code: 'argument-invalid',
    headline: `splice(${start}, ${end}) is given an end, but takes a count, and so removes too many`,
    fix: `pass how many to remove, which is end - start: here ${end - start}`,
  };
}

export function indexAsRadix(text: unknown, index: number, parsed: number): Problem {
  return {
    code: 'argument-invalid',
    headline: `map() gives parseInt the index as its radix, so ${showValue(text)} at index ${index} becomes ${parsed}`,
    fix: 'use map(Number), or map((text) => parseInt(text, 10))',
  };
}

export function overHoles(method: string, length: number): Problem {
  return {
    code: 'array-hole',
    headline: `${method}() never calls its callback, because Array(${length}) has only holes`,
    fix: 'use Array.from({ length }, callback), or fill() the array first',
  };
}
