// What the formats have in common.
import type { Site } from '../../../containers/violation-error.js';
import type { Finding, Related } from '../../../debug/reports/finding.js';
import { LABEL_WIDTH } from '../../../debug/reports/format.js';
import { counted, plainText } from '../../../debug/reports/user-text.js';
import { linesOfReport } from '../../host/node/report-text.js';
import { homeOf, pathFrom } from '../../host/project/paths.js';
import type { Violation } from '../findings.js';
import type { Outcome, Result } from '../result.js';
import { groupBy } from '../group-by.js';

export interface ReportRow {
  readonly label: string;
  readonly text: string;
}

/** A report taken apart again, as printable text. */
export function partsOf({ report }: Finding): { headline: string; rows: ReportRow[]; fix: string } {
  const [first, ...lines] = linesOfReport(report);
  const rows = lines.map((line) => ({
    label: line.slice(0, LABEL_WIDTH + 2).trim(),
    text: line.slice(LABEL_WIDTH + 2),
  }));
  const fix = rows.at(-1)?.label === 'fix' ? rows.pop()!.text : '';
  return { headline: first.replace(/ \[[\w-]+\]$/, ''), rows, fix };
}

/** The line that a finding is filed under, and all its other lines, the guilty ones first. */
export function placesOf(finding: Finding, workspace: string): { home: Site; others: Related[] } {
  const home = homeOf(finding, workspace);
  const all = [
    { label: 'used', site: finding.sites.used },
    ...finding.related,
    ...finding.callers.map((site) => ({ label: 'called from', site })),
  ];
  return { home, others: all.filter(({ site }) => site !== home) };
}

/** The commonest code first. */
export function byCode(violations: readonly Violation[]): [code: string, Violation[]][] {
  return groupBy(violations, ({ code }) => code)
    .sort((a, b) => b.length - a.length)
    .map((group) => [group[0].code, group]);
}

export const timesOf = (violations: readonly Violation[]): number =>
  violations.reduce((sum, { count }) => sum + count, 0);

export function describeFiles(
  { files: { checked, skipped, sources } }: Outcome,
  verb: string,
): string {
  const counts = `${counted(checked.length, 'file')} ${verb}${skipped.length > 0 ? `, ${skipped.length} skipped` : ''}`;
  return `${counts} (${sources.checked} of ${counted(sources.total, 'source file')} in the project)`;
}

export function describeSkipped({ files, sources }: Outcome): string[] {
  return files.skipped.map(
    ({ file, reason }) => `${sources.showFile(file)} ran unchecked: ${plainText(reason, 300)}`,
  );
}

export function describeTotals(result: Result): string {
  const { complete, violations, baseline } = result;
  const known = baseline?.known.length ?? 0;
  const noun = known > 0 ? 'new violation' : 'violation';
  const verdicts = [
    violations.length > 0 &&
      `${counted(timesOf(violations), noun)} at ${counted(violations.length, 'site')}`,
    !complete && 'incomplete',
  ].filter(Boolean);
  return [
    verdicts.join('; ') || `no ${noun}s`,
    ...(known > 0 ? [`${counted(known, 'site')} in the baseline`] : []),
    describeFiles(result, 'checked'),
  ].join('; ');
}

/** Why an empty list of findings may not be the whole truth. */
export function caveatsOf({
  command,
  ending: { failure, signal, status },
  warnings,
}: Outcome): string[] {
  const ending = failure
    ? `cannot run ${plainText(`${command[0]}: ${failure}`, 500)}`
    : signal
      ? `the command was killed by ${signal}, so what it had yet to run was not checked`
      : status !== 0 && `the command failed with status ${status}, so some code may not have run`;
  return [...(ending ? [ending] : []), ...warnings.map(({ message }) => message)];
}

/** GitHub finds a file from the root of its checkout, which may be above the workspace. */
export function repositoryRoot(workspace: string): string {
  const checkout = process.env.GITHUB_WORKSPACE;
  return checkout && pathFrom(checkout, workspace) !== workspace ? checkout : workspace;
}

export function andMore(count: number): string {
  return `and ${count} more, which --json lists`;
}
