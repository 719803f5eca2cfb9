import type { Logger } from '../../containers/options.js';
import type { ViolationError } from '../../containers/violation-error.js';
import { host } from './host.js';
import { showSite } from './format.js';

/** A violation that `log` mode has reported, and how often its code has occurred at its site. */
export interface Logged {
  readonly violation: ViolationError;
  readonly logger: Logger | undefined;
  count: number;
  /** How many of those a run has been told of. */
  collected: number;
}

export const logged = new Map<string, Logged>();
let countsAtExit = false;
let collectsSoon = false;

export function countRepeat(earlier: Logged): void {
  earlier.count++;
  if (!countsAtExit) host.onExit(() => host.shielded(reportCounts));
  countsAtExit = true;
  // A test runner's worker and a page end with no exit that we could hear of.
  if (earlier.collected > 0 && !collectsSoon) host.soon(() => host.shielded(collectCounts));
  collectsSoon ||= earlier.collected > 0;
}

function collectCounts(): void {
  collectsSoon = false;
  for (const entry of logged.values()) {
    const { violation, count, collected } = entry;
    if (collected > 0 && count > collected && host.collect?.(violation, count - collected, 'log'))
      entry.collected = count;
  }
}

function reportCounts(): void {
  collectCounts();
  for (const { violation, logger, count, collected } of logged.values()) {
    if (count === 1) continue;
    const { code, sites } = violation;
    const summary = `${code} happened ${count} times at ${showSite(sites.used)}`;
    if (logger) logger.error({ code, sites, count }, summary);
    else if (collected < count) host.printBeforeExit(`safe-containers: ${summary}`);
  }
}
