import * as hashing from '../../../containers/unordered/hashing.js';
import { invalidArgument } from '../../reports/invalid-argument.js';
import { report } from '../../reports/report.js';

export function hashString(text: string): number {
  if (typeof text !== 'string') {
    const expected = 'a string; hashCombine() takes numbers';
    report(invalidArgument('hashString', 'its text', text, expected), hashString);
  }
  return hashing.hashString(text);
}

export function hashCombine(...parts: number[]): number {
  for (const part of parts) {
    // A boolean hashes as 0 or 1 does.
    if (typeof part === 'number' || typeof part === 'boolean') continue;
    const expected = 'numbers; hashString() makes one from text';
    report(invalidArgument('hashCombine', 'a part', part, expected), hashCombine);
  }
  return hashing.hashCombine(...parts);
}
