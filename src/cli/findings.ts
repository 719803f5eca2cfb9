import type { Mode } from '../../containers/options.js';
import type { ViolationCode } from '../../containers/violation-codes.js';
import type { Sites } from '../../containers/violation-error.js';
import type { Journal } from './journal.js';
import { WARNINGS, type WarningCode } from './warnings.js';

/** All the occurrences of one code at one `used` site. The rest is of the first of them. */
export interface Violation {
  readonly code: ViolationCode;
  count: number;
  readonly sites: Sites;
  readonly report: string;
}

/** What `--json` prints, so its names are public. */
export interface Findings {
  readonly violations: readonly Violation[];
  readonly files: {
    readonly checked: readonly string[];
    readonly skipped: readonly { file: string; reason: string }[];
  };
  readonly warnings: readonly { code: WarningCode; message: string }[];
}

const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

function bySite(a: Violation, b: Violation): number {
  const [p, q] = [a.sites.used, b.sites.used];
  return (
    compareText(p.file, q.file) ||
    p.line - q.line ||
    p.column - q.column ||
    compareText(a.code, b.code)
  );
}

/** Merges what every process recorded, in an order that does not depend on their timing. */
export function findingsOf({ entries, isDamaged }: Journal, mode: Mode): Findings {
  const violations = new Map<string, Violation>();
  const checked = new Set<string>();
  const skipped = new Map<string, string>();
  const runners = new Set<string>();
  for (const entry of entries) {
    if (entry.type === 'checked') checked.add(entry.file);
    else if (entry.type === 'skipped') skipped.set(entry.file, entry.reason);
    else if (entry.type === 'runner') runners.add(entry.name);
    else if (entry.type === 'violation') {
      const { code, count, sites, report } = entry;
      const key = [code, sites.used.line, sites.used.column, sites.used.file].join();
      const earlier = violations.get(key);
      if (earlier) earlier.count += count;
      else violations.set(key, { code, count, sites, report });
    }
  }

  const applies: Record<WarningCode, boolean> = {
    'release-mode': mode === 'release',
    'nothing-checked': checked.size === 0,
    'jest-unchecked': runners.has('jest'),
    'vitest-unchecked': runners.has('vitest') && !runners.has('plugin'),
    'records-lost': isDamaged,
  };
  return {
    violations: [...violations.values()].sort(bySite),
    files: {
      checked: [...checked].sort(),
      skipped: [...skipped.keys()]
        .filter((file) => !checked.has(file))
        .sort()
        .map((file) => ({ file, reason: skipped.get(file)! })),
    },
    warnings: (Object.keys(WARNINGS) as WarningCode[])
      .filter((code) => applies[code])
      .map((code) => ({ code, message: WARNINGS[code] })),
  };
}
