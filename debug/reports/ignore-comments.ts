// `// safe-containers-ignore loop-skips, loop-repeats -- why` exempts the next line.
import { VIOLATION_CODES } from '../../containers/violation-codes.js';
import type { Site } from '../../containers/violation-error.js';
import { ADVICE_CODES, GROWTH_CODE } from './costs.js';
import { host } from './host.js';
import { nearestOf } from './spelling.js';

/** `all`, or the codes that the comment names, which may be misspelt. */
export type Exemption = 'all' | readonly string[];

const CODES: readonly string[] = [...VIOLATION_CODES, ...ADVICE_CODES, GROWTH_CODE];
const COMMENT = /(?:\/\/|\/\*)\s*safe-containers-ignore(?![\w-])(.*)/;

/** What the ignore comment in a line of source exempts. Words that are no codes are its reason. */
export function exemptionIn(line: string | undefined): Exemption | undefined {
  const rest = COMMENT.exec(line ?? '')?.[1];
  if (rest === undefined) return undefined;
  const [list] = rest.toLowerCase().split(/--|\*\//, 1);
  const codes: string[] = [];
  for (const word of list.match(/[\w-]+/g) ?? []) {
    if (nearestOf(word, CODES)) codes.push(word);
    else if (word !== 'and') break;
  }
  return codes.length > 0 ? codes : 'all';
}

export function exemptionAt(site: Site): Exemption | undefined {
  return exemptionIn(host.sourceLine(site, 1));
}

export function exempts(exemption: Exemption | undefined, code: string): boolean {
  return exemption === 'all' || !!exemption?.includes(code);
}

/** A row for a report that a misspelt comment has failed to prevent. */
export function misspellingIn(exemption: Exemption | undefined): string | undefined {
  if (typeof exemption !== 'object') return undefined;
  const typed = exemption.find((word) => !CODES.includes(word));
  return typed && `its ignore comment names "${typed}"; the code is ${nearestOf(typed, CODES)}`;
}
