import type { Event } from '../../reports/problem.js';
import type { SiteLabel } from '../../reports/trace.js';

export function mutationAt(label: SiteLabel | undefined, note: string): { invalidated: Event } {
  return {
    invalidated: label
      ? { trace: { label }, note }
      : { trace: undefined, note: `${note}, in a way that the checks do not see` },
  };
}

export function eventAt(label: SiteLabel): Event {
  return { trace: { label } };
}
