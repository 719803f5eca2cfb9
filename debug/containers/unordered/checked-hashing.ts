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

function rejectPart(part: unknown): void {
  // A boolean hashes as 0 or 1 does.
  if (typeof part === 'boolean') return;
  const expected = 'numbers; hashString() makes one from text';
  report(invalidArgument('hashCombine', 'a part', part, expected), hashCombine);
}

export function hashCombine(...parts: number[]): number {
  let hash = hashing.NO_PARTS;
  for (let index = 0; index < parts.length; index++) {
    if (typeof parts[index] !== 'number') rejectPart(parts[index]);
    hash = hashing.withPart(hash, parts[index]);
  }
  return hash;
}
