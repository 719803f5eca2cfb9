import { ViolationError, type Sites } from '../../containers/violation-error.js';
import { host } from '../host.js';
import { settings } from '../settings/settings.js';
import { formatMessage } from './format.js';
import type { Problem } from './problem.js';
import { captureTrace, DEEP, siteKey, siteOf, type Entry, type Trace } from './trace.js';

const alreadyLogged = new Set<string>();

/** Records where something happened, unless tracing is off. */
export function traceEvent(entry: Entry, depth?: number): Trace | undefined {
  return settings().trace === 'off' ? undefined : captureTrace(entry, depth);
}

/** A leak that is found at the end of a run has no `used` line of its own, and takes its first site. */
export function createViolation(
  problem: Problem,
  used?: Trace,
  container?: string,
): ViolationError {
  const sites: Sites = { used: siteOf(used ?? problem.events?.allocated?.trace ?? {}) };
  for (const [role, event] of Object.entries(problem.events ?? {})) {
    if (event?.trace) Object.assign(sites, { [role]: siteOf(event.trace) });
  }
  return new ViolationError(
    formatMessage(problem, sites, used !== undefined, container),
    problem.code,
    sites,
  );
}

/** Acts on a misuse as the settings say. If this returns, the caller goes on as release would. */
export function report(problem: Problem, entry: Entry, container?: string): void {
  const { disable, onViolation } = settings();
  if (disable.includes(problem.code)) return;

  const used = captureTrace(entry, DEEP);
  if (onViolation === 'log') {
    const key = `${problem.code} ${siteKey(used)}`;
    if (alreadyLogged.has(key)) return;
    alreadyLogged.add(key);
  }

  const violation = createViolation(problem, used, container);
  Error.captureStackTrace?.(violation, entry);
  if (typeof onViolation === 'function') return void onViolation(violation);
  if (onViolation === 'log') return host.print(String(violation));
  if (onViolation === 'abort') host.abort(String(violation));
  throw violation;
}
