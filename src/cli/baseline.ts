import { plainText } from '../../debug/reports/user-text.js';
import { entryOf, Unmatched, type BaselineEntry } from '../host/baseline/entries.js';
import { formatBaseline, readBaseline } from '../host/baseline/file.js';
import { readIfPresent } from '../host/node/builtins.js';
import type { Violation } from './findings.js';
import type { Sources } from './sources.js';
import { requireWritable, writeAtomically } from './write-file.js';

export interface Baseline {
  readonly file: string;
  readonly entries: readonly BaselineEntry[];
}

/** How a run stands to its baseline. */
export interface Comparison {
  readonly file: string;
  readonly fresh: readonly Violation[];
  readonly known: readonly Violation[];
  /** The entries that did not occur. */
  readonly stale: readonly BaselineEntry[];
  /** What `--update-baseline` did. */
  readonly update?: { readonly added: number; readonly removed: number };
}

/** Before the command runs, so that a file that cannot be used costs no time. */
export function openBaseline(
  file: string | undefined,
  isToBeUpdated: boolean,
): Baseline | undefined {
  if (!file && isToBeUpdated)
    throw new Error(
      '--update-baseline needs a file: add --baseline FILE, or "baseline" under "safeContainers" in package.json',
    );
  if (!file) return undefined;
  const entries = readBaseline(file);
  if (isToBeUpdated) requireWritable(file);
  else if (!entries)
    throw new Error(
      `the baseline ${plainText(file, 200)} does not exist. Create it with --update-baseline`,
    );
  return { file, entries: entries ?? [] };
}

export function compare(
  { file, entries }: Baseline,
  violations: readonly Violation[],
  sources: Sources,
): Comparison {
  const unmatched = new Unmatched(entries);
  // Those whose lines are unchanged go first, so that of two look-alikes the right one is called new.
  const fresh = violations
    .map((violation) => ({
      violation,
      entry: entryOf(violation, sources.workspace, sources.linesOf),
    }))
    .filter(({ entry }) => !unmatched.takeSame(entry))
    .filter(({ entry }) => !unmatched.take(entry))
    .map(({ violation }) => violation);
  const isFresh = new Set(fresh);
  return {
    file,
    fresh,
    known: violations.filter((violation) => !isFresh.has(violation)),
    stale: unmatched.entries,
  };
}

/** Accepts all that the run found. Only a run that `sawAll` may drop an entry. */
export function update(
  { file, fresh, known, stale }: Comparison,
  sawAll: boolean,
  sources: Sources,
): Comparison {
  const found = [...known, ...fresh];
  const kept = sawAll ? [] : stale;
  const text = formatBaseline([
    ...found.map((violation) => entryOf(violation, sources.workspace, sources.linesOf)),
    ...kept,
  ]);
  // A merge may have begun while the command ran.
  readBaseline(file);
  if (readIfPresent(file)?.replaceAll('\r\n', '\n') !== text) writeAtomically(file, text);
  return {
    file,
    fresh: [],
    known: found,
    stale: kept,
    update: { added: fresh.length, removed: stale.length - kept.length },
  };
}
