import { ViolationError, type Sites } from '../../containers/violation-error.js';
import { host } from './host.js';
import { settings } from './settings.js';
import { formatMessage } from './format.js';
import { logViolation } from './log.js';
import type { Problem } from './problem.js';
import { countRepeat, logged } from './repeats.js';
import {
  captureTrace,
  DEEP,
  siteKey,
  siteOf,
  type Entry,
  type SiteLabel,
  type Trace,
} from './trace.js';

/** Told of each violation that is about to be thrown, which is how a test knows of one that was caught. */
export const throwWatchers = new Set<(violation: ViolationError) => void>();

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
export function report(problem: Problem, entry: Entry, container?: string, site?: SiteLabel): void {
  const { disable, onViolation: chosen, logger } = settings();
  if (disable.includes(problem.code)) return;
  const onViolation = site && chosen === 'throw' && host.logsNativeChecks?.() ? 'log' : chosen;

  const used = site ? { label: site } : captureTrace(entry, DEEP);
  const key =
    onViolation === 'log' ? `${problem.code} ${site ?? host.shielded(() => siteKey(used))}` : '';
  const earlier = logged.get(key);
  if (earlier) return countRepeat(earlier);

  const violation = host.shielded(() => createViolation(problem, used, container));
  Error.captureStackTrace?.(violation, entry);
  if (logger) logViolation(logger, violation, container);

  if (typeof onViolation === 'function') return void onViolation(violation);
  const isCollected = host.shielded(() => host.collect?.(violation, 1, onViolation));
  if (onViolation === 'log') {
    logged.set(key, { violation, logger, count: 1, collected: isCollected ? 1 : 0 });
    return logger || (isCollected && !host.printsCollected)
      ? undefined
      : host.print(String(violation));
  }
  if (onViolation === 'abort') {
    host.printBeforeExit(String(violation));
    host.abort();
  }
  for (const watcher of throwWatchers) watcher(violation);
  throw violation;
}

/** As `report`, for instrumented code, which knows its own site. */
export function reportAt(site: SiteLabel, problem: Problem, entry: Entry): void {
  report(problem, entry, undefined, site);
}
