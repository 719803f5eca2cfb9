import { showSite, sourceAt } from '../../reports/format.js';
import type { Event } from '../../reports/problem.js';
import { siteOf, type SiteLabel } from '../../reports/trace.js';

export function mutationAt(label: SiteLabel | undefined, note: string): { invalidated: Event } {
  return {
    invalidated: label
      ? { trace: { label }, note }
      : { trace: undefined, note: `${note}, in a way that the checks do not see` },
  };
}

export function siteRow(name: string, label: SiteLabel): [string, string] {
  const site = siteOf({ label });
  return [name, `${showSite(site)}  ${sourceAt(site)}`];
}
