// Receives what pages post. Whoever can reach the server can post, so nothing in it is trusted.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { VIOLATION_CODES } from '../../../containers/violation-codes.js';
import type { Site, Sites } from '../../../containers/violation-error.js';
import { plainText } from '../../../debug/reports/user-text.js';
import { builtin, readIfPresent } from './builtins.js';
import { upwardsFrom } from './packages.js';
import type { JournalEntry } from './run-journal.js';

const LARGEST_POST = 64 * 1024;
const MOST_POSTS = 10_000;
const LARGEST_COUNT = 2 ** 32;
const ROLES = ['used', 'invalidated', 'created', 'allocated', 'freed'] as const;

/** A page names a file from its server's root, or from a bundler's, which may be further up. */
function readSite(value: unknown, root: string): Site {
  const { file, line, column } = value as Site;
  if (typeof file !== 'string' || ![line, column].every(Number.isSafeInteger))
    throw new TypeError();
  const paths = upwardsFrom(root).map((folder) => builtin('path').resolve(folder, file));
  return { file: paths.find(builtin('fs').existsSync) ?? file, line, column };
}

/** A page that a bundler built has no way to read the source of an instrumented line. */
function withSourceLines(
  report: string,
  sites: Sites,
  isProjects: (file: string) => boolean,
): string {
  return report.replace(
    /^ {2}(\w+) +.*?:\d+:\d+(?: +|$)/gm,
    (start, role: keyof Sites, at: number) => {
      const site = Object.hasOwn(sites, role) ? sites[role] : undefined;
      const text =
        site && isProjects(site.file) && readIfPresent(site.file)?.split('\n')[site.line - 1];
      const source = text ? plainText(text.trim(), 100) : '';
      const rest = report.slice(at + start.length).split('\n', 1)[0];
      if (!source || rest.startsWith(source) || rest.startsWith('…')) return start;
      return `${start.trimEnd()}  ${source}${rest ? '   ' : ''}`;
    },
  );
}

export interface Receiver {
  /** The path that pages post to, which nobody can guess. */
  readonly path: string;
  receive(request: IncomingMessage, response: ServerResponse): void;
}

export function createReceiver(
  root: string,
  isProjects: (file: string) => boolean,
  record: (entry: JournalEntry) => void,
): Receiver {
  let posts = 0;

  function entryOf(body: string): JournalEntry {
    // An empty post says that a page has started.
    if (body === '') return { type: 'covered', tool: 'page' };
    const { code, sites: given, report, count } = JSON.parse(body);
    const isCount = Number.isInteger(count) && count > 0 && count < LARGEST_COUNT;
    if (!VIOLATION_CODES.includes(code) || typeof report !== 'string' || !isCount)
      throw new TypeError();
    const sites: Sites = { used: readSite(given.used, root) };
    for (const role of ROLES)
      if (given[role]) Object.assign(sites, { [role]: readSite(given[role], root) });
    return {
      type: 'violation',
      code,
      sites,
      report: withSourceLines(report, sites, isProjects),
      count,
    };
  }

  function receive(request: IncomingMessage, response: ServerResponse): void {
    const answer = (status: number): void => {
      if (!response.headersSent)
        response.writeHead(status, { 'Access-Control-Allow-Origin': '*' }).end();
    };
    if (request.method !== 'POST') return answer(405);
    let body = '';
    request.setEncoding('utf8').on('data', (text: string) => {
      if (body.length <= LARGEST_POST) body += text;
      else request.destroy();
    });
    request.on('error', () => answer(400));
    request.on('end', () => {
      if (body.length > LARGEST_POST) return answer(413);
      if (body !== '' && ++posts > MOST_POSTS) return answer(429);
      try {
        record(entryOf(body));
        answer(204);
      } catch {
        answer(400);
      }
    });
  }

  return { path: `/safe-containers-${builtin('crypto').randomUUID()}`, receive };
}
