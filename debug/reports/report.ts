import { ViolationError } from '../../containers/violation-error.js';
import { traceCallers } from './callers.js';
import { findingOf, isExempt } from './describe.js';
import type { Finding } from './finding.js';
import { host } from './host.js';
import { logViolation } from './log.js';
import type { Problem } from './problem.js';
import { countRepeat, logged, repeatKey } from './repeats.js';
import { settings } from './settings.js';
import {
  captureTrace,
  DEEP,
  labelExempts,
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

function errorOf({ report, code, sites }: Finding): ViolationError {
  return new ViolationError(report, code, sites);
}

/** For a leak that is found at the end of a run. It has no `used` line of its own, and takes its first site. */
export function createViolation(problem: Problem): ViolationError {
  return errorOf(findingOf(problem));
}

/** Acts on a misuse as the settings say. If this returns, the caller goes on as release would. */
export function report(problem: Problem, entry: Entry, container?: string, site?: SiteLabel): void {
  const { disable, onViolation: chosen, logger } = settings();
  if (disable.includes(problem.code)) return;
  const onViolation = site && chosen === 'throw' && host.logsNativeChecks?.() ? 'log' : chosen;

  const used = site ? { label: site } : captureTrace(entry, DEEP);
  const key = onViolation === 'log' ? repeatKey(problem.code, used, entry) : '';
  const earlier = logged.get(key);
  if (earlier) return countRepeat(earlier);

  const stack = traceCallers(entry);
  const finding = host.shielded(() => findingOf(problem, { used, stack, container }));
  const action = typeof onViolation === 'function' ? 'call' : onViolation;
  const { isCollected = false, isAccepted = false } = host.shielded(() =>
    isExempt(finding, site !== undefined)
      ? { isAccepted: true }
      : action === 'call'
        ? {}
        : host.collect(finding, 1, action),
  );
  if (key)
    logged.set(key, { finding, logger, isAccepted, count: 1, collected: Number(isCollected) });
  if (isAccepted) return;

  const violation = host.shielded(() => errorOf(finding));
  Error.captureStackTrace?.(violation, entry);
  if (logger) logViolation(logger, violation, container, finding);
  if (typeof onViolation === 'function') return void onViolation(violation);
  if (onViolation === 'log') {
    const isShown = logger || (isCollected && !host.printsCollected);
    return isShown ? undefined : host.print(String(violation));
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
  const { code, events = {}, places = {} } = problem;
  if (labelExempts(site, code)) return;
  for (const causes of [events, places] as Record<string, { trace?: Trace } | undefined>[])
    for (const name in causes) if (labelExempts(causes[name]?.trace?.label, code)) return;
  report(problem, entry, undefined, site);
}
