import type { ViolationCode } from '../../containers/violation-codes.js';
import type { Sites } from '../../containers/violation-error.js';
import type { Journal } from './journal.js';
import { warningsOf, type Circumstances, type Warning } from './gaps.js';
import { makesIncomplete } from './warnings.js';

/** All the occurrences of one code at one `used` site. The rest is of the first of them. */
export interface Violation {
  readonly code: ViolationCode;
  count: number;
  readonly sites: Sites;
  readonly report: string;
}

/** What `--json` prints, so its names are public. */
export interface Findings {
  /** Whether there is no reason to think that code escaped or a record was lost. */
  readonly complete: boolean;
  readonly violations: readonly Violation[];
  readonly files: {
    readonly checked: readonly string[];
    readonly skipped: readonly { file: string; reason: string }[];
    /** How many source files the project has, and how many of those were checked. */
    readonly sources: { readonly total: number; readonly checked: number };
  };
  readonly warnings: readonly Warning[];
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
export function findingsOf(journal: Journal, circumstances: Circumstances): Findings {
  const violations = new Map<string, Violation>();
  const checked = new Set<string>();
  const skipped = new Map<string, string>();
  for (const entry of journal.entries) {
    if (entry.type === 'checked') checked.add(entry.file);
    else if (entry.type === 'skipped') skipped.set(entry.file, entry.reason);
    else if (entry.type === 'violation') {
      const { code, count, sites, report } = entry;
      const key = [code, sites.used.line, sites.used.column, sites.used.file].join();
      const earlier = violations.get(key);
      if (earlier) earlier.count += count;
      else violations.set(key, { code, count, sites, report });
    }
  }

  const warnings = warningsOf(journal, circumstances);
  const { sources } = circumstances;
  return {
    complete: !warnings.some(({ code }) => makesIncomplete(code)),
    violations: [...violations.values()].sort(bySite),
    files: {
      checked: [...checked].sort(),
      skipped: [...skipped.keys()]
        .filter((file) => !checked.has(file))
        .sort()
        .map((file) => ({ file, reason: skipped.get(file)! })),
      sources: {
        total: sources.length,
        checked: sources.filter((file) => checked.has(file)).length,
      },
    },
    warnings,
  };
}
