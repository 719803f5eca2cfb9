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

function describeTotals({ violations, files: { checked, skipped } }: Findings): string {
  const total = violations.reduce((sum, { count }) => sum + count, 0);
  const files = `${counted(checked.length, 'file')} checked`;
  const counts = skipped.length > 0 ? `${files}, ${skipped.length} skipped` : files;
  if (total > 0)
    return `${counted(total, 'violation')} at ${counted(violations.length, 'site')}; ${counts}`;
  return checked.length > 0 ? `no violations; ${counts}` : counts;
}

/** The warnings come last, where they cannot scroll out of sight. */
export function formatSummary(findings: Findings): string {
  const notes = [
    ...describeSkipped(findings),
    describeTotals(findings),
    ...findings.warnings.map(({ message }) => `warning: ${message}`),
  ].map((note) => `safe-containers: ${note}`);
  return ['', ...findings.violations.map(describeViolation), ...notes, ''].join('\n');
}
