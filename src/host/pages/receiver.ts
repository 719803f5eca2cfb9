import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Acceptor } from '../baseline/acceptor.js';
import { ACCEPTED, TAKEN } from '../browser/scripts.js';
import { builtin } from '../node/builtins.js';
import type { JournalEntry } from '../node/run-journal.js';
import { readPostedCosts } from './posted-costs.js';
import { readPostedFinding, type Project } from './posted-finding.js';

const LARGEST_POST = 64 * 1024;
const MOST_POSTS = 10_000;

/** Receives what pages post. */
export interface Receiver {
  /** The path that pages post to, which nobody can guess. */
  readonly path: string;
  receive(request: IncomingMessage, response: ServerResponse): void;
}

export function createReceiver(
  project: Project,
  accepts: Acceptor,
  record: (entry: JournalEntry, isAccepted?: boolean) => void,
): Receiver {
  let posts = 0;

  function hear(body: string): number {
    // An empty post says that a page has started.
    if (body === '') return (record({ type: 'covered', tool: 'page' }), TAKEN);
    if (body.startsWith('{"source":'))
      return (record({ type: 'costs', ...readPostedCosts(JSON.parse(body), project.root) }), TAKEN);
    const finding = readPostedFinding(body, project);
    const isAccepted = accepts(finding);
    record({ type: 'violation', ...finding }, isAccepted);
    return isAccepted ? ACCEPTED : TAKEN;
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
        answer(hear(body));
      } catch {
        answer(400);
      }
    });
  }

  return { path: `/safe-containers-${builtin('crypto').randomUUID()}`, receive };
}
