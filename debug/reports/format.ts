import type { Site } from '../../containers/violation-error.js';
import { host } from './host.js';
import { plainText } from './user-text.js';

export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;
export const LABEL_WIDTH = 13;
const SOURCE_WIDTH = 100;

export function showSite(site: Site): string {
  return `${plainText(host.shorten(site.file), 300)}:${site.line}:${site.column}`;
}

/** A line of source, cut to fit a report. */
export function showSource(line: string, column: number): string {
  // A minified line is shown from just before the column.
  const start = line.trim().length > SOURCE_WIDTH ? Math.max(0, column - 30) : 0;
  return (start > 0 ? '…' : '') + plainText(line.slice(start).trim(), SOURCE_WIDTH);
}

export function sourceAt(site: Site): string {
  return showSource(host.sourceLine(site) ?? '', site.column);
}

/** One line of a report. A `site` of `null` is one that was not recorded. */
export interface Row {
  readonly label: string;
  readonly site?: Site | null;
  readonly text?: string;
}

export function formatReport(headline: string, rows: readonly Row[]): string {
  const width = Math.max(...rows.map(({ site }) => (site ? showSite(site).length : 0)));
  const show = ({ site, text = '' }: Row): string => {
    if (site === undefined) return text;
    if (site === null) return `(line not recorded)   ${text}`;
    const remarks = [sourceAt(site), text].filter(Boolean).join('   ');
    return `${showSite(site).padEnd(width)}  ${remarks}`;
  };
  const lines = rows.map((row) => `  ${row.label.padEnd(LABEL_WIDTH)}${show(row)}`.trimEnd());
  return [headline, ...lines].join('\n');
}
