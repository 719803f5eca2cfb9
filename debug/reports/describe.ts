import type { Site, Sites } from '../../containers/violation-error.js';
import { callersOf, isSameLine } from './callers.js';
import { fixForCaller, isDependency, packageOf } from './dependencies.js';
import type { Finding } from './finding.js';
import { formatReport, type Row } from './format.js';
import { host } from './host.js';
import { exemptionAt, exempts, misspellingIn } from './ignore-comments.js';
import type { Problem } from './problem.js';
import { siteOf, type Trace } from './trace.js';
import { plainText } from './user-text.js';

/** What is known of the moment of a misuse. A leak that is found at exit has none. */
export interface Occasion {
  readonly used: Trace;
  readonly stack: Trace;
  readonly container?: string;
}

const SAMPLED =
  'this container is busy, so that line is a sample of its calls of that member, and may not be the guilty one; SAFE_CONTAINERS_TRACE=mutations gives the exact line';

function relatedRows({ events = {}, places = {}, findComparator }: Problem, used: Site): Row[] {
  const rows: Row[] = Object.entries({ ...events, ...places }).flatMap(([label, event]) =>
    event
      ? {
          label,
          site: event.trace ? siteOf(event.trace) : null,
          text: event.trace?.sampled ? `(sampled) ${event.note ?? ''}` : event.note,
        }
      : [],
  );
  const comparator = findComparator?.();
  if (comparator && !isSameLine(comparator, used))
    rows.push({ label: 'comparator', site: comparator });
  return rows;
}

export function findingOf(problem: Problem, occasion?: Occasion): Finding {
  const { code } = problem;
  const used = siteOf(occasion?.used ?? problem.events?.allocated?.trace ?? {});
  const causes = relatedRows(problem, used);
  const related = causes.flatMap(({ label, site, text }) =>
    site ? { label, site, note: text } : [],
  );
  const sites: Sites = { used };
  for (const { label, site } of related)
    if (label in (problem.events ?? {})) Object.assign(sites, { [label]: site });

  const callers = occasion ? callersOf(occasion.stack, used) : [];
  const test = occasion && host.testName?.();
  const isTheirs =
    callers.length > 0 &&
    [used, ...related.map(({ site }) => site)].every(({ file }) => isDependency(file));
  const name = packageOf(used.file);
  const rowIf = (label: string, text: string | undefined): Row[] => (text ? [{ label, text }] : []);
  const rows: Row[] = [
    ...(isTheirs ? [{ label: 'your call', site: callers[0] }] : []),
    ...(occasion ? [{ label: 'used', site: used }] : []),
    ...causes,
    ...(problem.details ?? []).map(([label, text]) => ({ label, text })),
    ...rowIf('container', occasion?.container),
    ...callers.slice(Number(isTheirs)).map((site) => ({ label: 'called from', site })),
    ...rowIf('test', test && plainText(test, 200)),
    ...rowIf(
      'note',
      Object.values(problem.events ?? {}).some((event) => event?.trace?.sampled)
        ? SAMPLED
        : undefined,
    ),
    ...rowIf('note', misspellingIn(exemptionAt(isTheirs ? callers[0] : used))),
    ...rowIf('their fix', isTheirs ? problem.fix : undefined),
    { label: 'fix', text: isTheirs ? fixForCaller(code, name) : problem.fix },
  ];
  const report = formatReport(`${problem.headline} [${code}]`, rows);
  return { code, sites, related, callers, test: test?.slice(0, 1000), report };
}

/**
 * Whether a comment exempts the misuse, where the transform cannot have seen to that: above a
 * container's call, or above the user's call into a package.
 */
export function isExempt({ code, sites: { used }, callers }: Finding, isNative: boolean): boolean {
  const lines = [
    ...(isNative ? [] : [used]),
    ...(isDependency(used.file) ? callers.slice(0, 1) : []),
  ];
  return lines.some((site) => exempts(exemptionAt(site), code));
}
