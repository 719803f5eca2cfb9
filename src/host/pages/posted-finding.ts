// Whoever can reach a server can post to it, so nothing in a post is trusted.
import { VIOLATION_CODES } from '../../../containers/violation-codes.js';
import type { Site, Sites } from '../../../containers/violation-error.js';
import type { Finding, Related } from '../../../debug/reports/finding.js';
import { LABEL_WIDTH, showSource } from '../../../debug/reports/format.js';
import { plainText } from '../../../debug/reports/user-text.js';
import { builtin } from '../node/builtins.js';
import { upwardsFrom } from '../node/packages.js';
import { pathFrom } from '../project/paths.js';
import { linesOf } from '../project/source-lines.js';

const LARGEST_COUNT = 2 ** 32;
const MOST_SITES = 8;
const ROLES = ['invalidated', 'created', 'allocated', 'freed'] as const;
const SITE_ROW = /^(.{15})(\S.*?):(\d+):(\d+)(?: {2,}(.*))?$/;

export interface Project {
  /** The server's root. */
  readonly root: string;
  readonly workspace: string;
  /** Whether a file's lines may be shown. */
  isProjects(file: string): boolean;
}

export function textOf(value: unknown): string {
  if (typeof value !== 'string') throw new TypeError();
  return value;
}

/** A page names a file from its server's root, or from a bundler's, which may be further up. */
function resolveFile(file: string, root: string): string {
  const paths = upwardsFrom(root).map((folder) => builtin('path').resolve(folder, file));
  return paths.find(builtin('fs').existsSync) ?? file;
}

export function readSite(value: unknown, root: string): Site {
  const { file, line, column } = value as Site;
  if (![line, column].every((number) => Number.isSafeInteger(number) && number >= 0))
    throw new TypeError();
  return { file: resolveFile(textOf(file), root), line, column };
}

/** Gives each site's row a path from the workspace, and its source, which a bundled page cannot read. */
function completeRows(report: string, sites: Site[], project: Project): string {
  const rows = report.split('\n').map((row) => {
    const [, label, path, line, column, rest = ''] = SITE_ROW.exec(row) ?? [];
    const site = sites.find(
      (known) =>
        known.line === +line &&
        known.column === +column &&
        known.file === resolveFile(path, project.root),
    );
    if (!site) return { label: row, place: '', rest: '' };
    const text = project.isProjects(site.file) && linesOf(site.file)[site.line - 1];
    const source = text ? showSource(text, site.column) : '';
    return {
      label: label.padEnd(LABEL_WIDTH + 2),
      place: `${plainText(pathFrom(project.workspace, site.file), 300)}:${line}:${column}`,
      rest: rest.startsWith(source) ? rest : `${source}   ${rest}`,
    };
  });
  const width = Math.max(...rows.map(({ place }) => place.length));
  return rows
    .map(({ label, place, rest }) =>
      place ? `${label}${place.padEnd(width)}  ${rest}`.trimEnd() : label,
    )
    .join('\n');
}

/** Throws if `body` is not what a page of ours posts. */
export function readPostedFinding(body: string, project: Project): Finding & { count: number } {
  const { code, sites: given, related = [], callers = [], test, report, count } = JSON.parse(body);
  const isCount = Number.isInteger(count) && count > 0 && count < LARGEST_COUNT;
  if (!VIOLATION_CODES.includes(code) || !isCount) throw new TypeError();
  const siteOf = (value: unknown): Site => readSite(value, project.root);
  const sites: Sites = { used: siteOf(given.used) };
  for (const role of ROLES) if (given[role]) Object.assign(sites, { [role]: siteOf(given[role]) });
  const causes = (related as Related[]).slice(0, MOST_SITES).map(({ label, site, note }) => ({
    label: plainText(textOf(label), LABEL_WIDTH),
    site: siteOf(site),
    note: note === undefined ? note : textOf(note),
  }));
  const calls = (callers as unknown[]).slice(0, MOST_SITES).map(siteOf);
  const all = [...Object.values(sites), ...causes.map(({ site }) => site), ...calls];
  return {
    code,
    sites,
    related: causes,
    callers: calls,
    test: test === undefined ? test : textOf(test),
    report: completeRows(textOf(report), all, project),
    count,
  };
}
