import type { Problem } from '../../../reports/problem.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { showValue } from '../../../reports/user-text.js';
import { eventAt } from '../../support/wording.js';

export function spliceNotFound(victim: unknown, search: SiteLabel): Problem {
  return {
    code: 'splice-not-found',
    headline: 'splice() got the -1 of a search that found nothing, and so removes the last element',
    places: { searched: eventAt(search) },
    details: [['removes', showValue(victim)]],
    fix: 'test the index first: if (index !== -1) array.splice(index, 1)',
  };
}

export function writeNotFound(search: SiteLabel): Problem {
  return {
    code: 'index-out-of-range',
    headline: 'a write at the -1 of a search that found nothing makes a property and no element',
    places: { searched: eventAt(search) },
    fix: 'test the index first: if (index !== -1) array[index] = value',
  };
}
