import type { Problem } from '../../../reports/problem.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { showValue } from '../../../reports/user-text.js';

export function sharedFill(shared: unknown, fill: SiteLabel): Problem {
  return {
    code: 'shared-fill',
    headline:
      'a change through one slot of an array shows in the others, which hold the same object',
    events: { created: { trace: { label: fill }, note: 'put one object in every slot' } },
    details: [['shared', showValue(shared)]],
    fix: 'make an object for each slot: Array.from({ length }, () => [])',
  };
}
