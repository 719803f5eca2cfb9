import type { Finding } from '../../debug/reports/finding.js';
import { identityOf } from '../host/project/paths.js';
import type { Journal } from './journal.js';
import { warningsOf, type Circumstances, type Warning } from './gaps.js';
import { makesIncomplete } from './warnings.js';

/** All the occurrences of one finding. The rest is of the first of them. */
export interface Violation extends Finding {
  count: number;
}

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
    compareText(a.code, b.code) ||
    compareText(a.callers[0]?.file ?? '', b.callers[0]?.file ?? '') ||
    a.callers[0]?.line - b.callers[0]?.line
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
      const key = identityOf(entry, circumstances.workspace);
      const earlier = violations.get(key);
      if (earlier) earlier.count += entry.count;
      else violations.set(key, { ...entry });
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
