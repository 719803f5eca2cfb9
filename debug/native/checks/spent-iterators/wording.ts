import type { Problem } from '../../../reports/problem.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { mutationAt } from '../../support/wording.js';

export function iteratorSpent(firstPass: SiteLabel): Problem {
  return {
    code: 'iterator-spent',
    headline: 'a second pass over an iterator sees nothing, because the first one used it up',
    events: mutationAt(firstPass, 'took all its elements'),
    fix: 'keep the elements in an array ([...iterator]), or ask for a new iterator for each pass',
  };
}
