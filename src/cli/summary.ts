import { counted, plainText } from '../../debug/reports/user-text.js';
import { colourReport } from '../host/node/colour.js';
import { shorten } from '../host/node/short-path.js';
import type { Findings, Violation } from './findings.js';

const SKIPPED_SHOWN = 10;

const showFile = (file: string): string => plainText(shorten(file), 300);

function describeViolation({ code, count, sites: { used }, report }: Violation): string {
  const site = `${showFile(used.file)}:${used.line}:${used.column}`;
  const lines = report.split('\n').map((line) => plainText(line, 1000));
  const body = colourReport(`ViolationError: ${lines.join('\n')}`);
  return `${site}  ${code}, ${counted(count, 'time')}\n${body}\n`;
}

function describeSkipped({ files: { skipped } }: Findings): string[] {
  const lines = skipped
    .slice(0, SKIPPED_SHOWN)
    .map(({ file, reason }) => `${showFile(file)} ran unchecked: ${plainText(reason, 300)}`);
  const rest = skipped.length - lines.length;
  return rest > 0 ? [...lines, `and ${rest} more, which --json lists`] : lines;
}

function describeTotals({
  complete,
  violations,
  files: { checked, skipped, sources },
}: Findings): string {
  const total = violations.reduce((sum, { count }) => sum + count, 0);
  const found = `${counted(total, 'violation')} at ${counted(violations.length, 'site')}`;
  const verdicts = [total > 0 && found, !complete && 'incomplete'].filter(Boolean);
  const share = `${sources.checked} of ${counted(sources.total, 'source file')} in the project`;
  const counts = `${counted(checked.length, 'file')} checked${skipped.length > 0 ? `, ${skipped.length} skipped` : ''}`;
  return `${verdicts.join('; ') || 'no violations'}; ${counts} (${share})`;
}

/** The warnings come last, where they cannot scroll out of sight. */
export function formatSummary(findings: Findings, signal?: string): string {
  const notes = [
    ...describeSkipped(findings),
    ...(signal
      ? [`the command was killed by ${signal}, so what it had yet to run was not checked`]
      : []),
    describeTotals(findings),
    ...findings.warnings.map(({ message }) => `warning: ${message}`),
  ].map((note) => `safe-containers: ${note}`);
  return ['', ...findings.violations.map(describeViolation), ...notes, ''].join('\n');
}
