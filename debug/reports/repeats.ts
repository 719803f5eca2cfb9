import type { Logger } from '../../containers/options.js';
import { callerKey, traceCallers } from './callers.js';
import { isDependency } from './dependencies.js';
import type { Finding } from './finding.js';
import { host } from './host.js';
import { showSite } from './format.js';
import { siteKey, type Entry, type Trace } from './trace.js';

/** A violation that `log` mode has reported, and how often its code has occurred at its site. */
export interface Logged {
  readonly finding: Finding;
  readonly isAccepted: boolean;
  readonly logger: Logger | undefined;
  count: number;
  /** How many of those a run has been told of. */
  collected: number;
}

export const logged = new Map<string, Logged>();
let countsAtExit = false;
let collectsSoon = false;

/** How often a site in a package has been reached, and the key that it last had. `null` for the user's own. */
const inPackages = new Map<string, { count: number; key: string } | null>();
const ALWAYS_TRACED = 1000;
const THEN_ONE_IN = 64;

/** What makes two violations the same. In a package, each line of the user's that leads there counts apart. */
export function repeatKey(code: string, used: Trace, entry: Entry): string {
  const site = used.label ?? host.shielded(() => siteKey(used));
  const key = `${code} ${site}`;
  if (!inPackages.has(key))
    inPackages.set(key, host.shielded(() => isDependency(site)) ? { count: 0, key } : null);
  const shared = inPackages.get(key);
  if (!shared) return key;
  if (++shared.count <= ALWAYS_TRACED || shared.count % THEN_ONE_IN === 0) {
    const stack = traceCallers(entry);
    shared.key = `${key} ${host.shielded(() => callerKey(stack))}`;
  }
  return shared.key;
}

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
    const { finding, count, collected } = entry;
    if (
      collected > 0 &&
      count > collected &&
      host.collect(finding, count - collected, 'log').isCollected
    )
      entry.collected = count;
  }
}

function reportCounts(): void {
  collectCounts();
  for (const { finding, logger, isAccepted, count, collected } of logged.values()) {
    if (count === 1 || isAccepted) continue;
    const { code, sites } = finding;
    const summary = `${code} happened ${count} times at ${showSite(sites.used)}`;
    if (logger) logger.error({ code, sites, count }, summary);
    else if (collected < count) host.printBeforeExit(`safe-containers: ${summary}`);
  }
}
