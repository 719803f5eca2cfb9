import { findingsOf } from '../../../../src/cli/findings.js';
import { parseJournal } from '../../../../src/cli/journal.js';
import type { Result } from '../../../../src/cli/result.js';
import { Sources } from '../../../../src/cli/sources.js';
import type { Mode } from '../../../../src/entries/release.js';

export const line = (entry: object) => `${JSON.stringify(entry)}\n`;

/** What a run whose journal holds `text` comes to. */
export function resultOf(text?: string, mode: Mode = 'debug', workspace = '/project'): Result {
  return {
    ...findingsOf(parseJournal(text), { mode, workspace, sources: [], globs: [] }),
    status: 0,
    mode,
    command: ['npm', 'test'],
    ending: { status: 0 },
    baseline: undefined,
    sources: new Sources(workspace, () => true),
  };
}

/** A journal's entry for a finding with two lines. */
export function finding(
  code: string,
  at: number,
  file = '/project/a.js',
  text = 'x',
  fix = `mend ${code}`,
) {
  const [used, invalidated] = [at, at + 1].map((line) => ({ file, line, column: 3 }));
  return line({
    type: 'violation',
    code,
    count: 2,
    sites: { used, invalidated },
    related: [{ label: 'invalidated', site: invalidated, note: text }],
    report: `headline ${text} [${code}]\n  used         here\n  invalidated  there\n  fix          ${fix}`,
  });
}
