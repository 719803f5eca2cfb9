import type { Site, Sites } from '../../containers/violation-error.js';
import { host } from './host.js';
import { plainText } from './user-text.js';
import type { Problem, Role } from './problem.js';

const LABEL_WIDTH = 13;
const SOURCE_WIDTH = 100;

export function showSite(site: Site): string {
  return `${plainText(host.shorten(site.file), 300)}:${site.line}:${site.column}`;
}

export function sourceAt(site: Site): string {
  const line = host.sourceLine(site) ?? '';
  // A minified line is shown from just before the column.
  const start = line.trim().length > SOURCE_WIDTH ? Math.max(0, site.column - 30) : 0;
  return (start > 0 ? '…' : '') + plainText(line.slice(start).trim(), SOURCE_WIDTH);
}

export function formatMessage(
  problem: Problem,
  sites: Sites,
  showsUse: boolean,
  container?: string,
): string {
  const width = Math.max(...Object.values(sites).map((site) => showSite(site).length));
  const siteRow = (site: Site | undefined, note = ''): string => {
    if (!site) return `(line not recorded)   ${note}`;
    const remarks = [sourceAt(site), note].filter(Boolean).join('   ');
    return `${showSite(site).padEnd(width)}  ${remarks}`;
  };

  const rows: (readonly [string, string])[] = showsUse ? [['used', siteRow(sites.used)]] : [];
  for (const [role, event] of Object.entries(problem.events ?? {})) {
    if (event) rows.push([role, siteRow(sites[role as Role], event.note)]);
  }
  rows.push(...(problem.details ?? []));
  if (container) rows.push(['container', container]);
  rows.push(['fix', problem.fix]);

  const lines = rows.map(([label, text]) => `  ${label.padEnd(LABEL_WIDTH)}${text}`.trimEnd());
  return [`${problem.headline} [${problem.code}]`, ...lines].join('\n');
}
