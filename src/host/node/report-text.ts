import { plainText } from '../../../debug/reports/user-text.js';
import { colourReport } from './colour.js';

const MOST_ROWS = 40;

/** One line that does nothing to a terminal, and that a CI runner takes for no command. */
export function inertLine(text: string, maxLength = 1000): string {
  return plainText(text, maxLength)
    .replace(/^(\s*):(?=:)/, '$1\\u003a')
    .replaceAll('##[', '#\\u0023[');
}

/** The lines of a report that another process or a page has made. */
export function linesOfReport(report: string): string[] {
  return report.split('\n', MOST_ROWS).map((line) => inertLine(line));
}

export function forTerminal(lines: readonly string[]): string {
  return colourReport(`ViolationError: ${lines.join('\n')}`);
}
