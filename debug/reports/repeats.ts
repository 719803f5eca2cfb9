import type { Logger } from '../../containers/options.js';
import type { ViolationError } from '../../containers/violation-error.js';
import { host } from './host.js';
import { showSite } from './format.js';

/** A violation that `log` mode has reported, and how often its code has occurred at its site. */
export interface Logged {
  readonly violation: ViolationError;
  readonly logger: Logger | undefined;
  count: number;
}

export const logged = new Map<string, Logged>();
let countsAtExit = false;

export function countRepeat(earlier: Logged): void {
  earlier.count++;
  if (!countsAtExit) host.onExit(() => host.shielded(reportCounts));
  countsAtExit = true;
}

function reportCounts(): void {
  for (const { violation, logger, count } of logged.values()) {
    if (count === 1) continue;
    const { code, sites } = violation;
    const summary = `${code} happened ${count} times at ${showSite(sites.used)}`;
    const isCollected = host.collect?.(violation, count - 1, 'log');
    if (logger) logger.error({ code, sites, count }, summary);
    else if (!isCollected) host.printBeforeExit(`safe-containers: ${summary}`);
  }
}
