import type { Problem } from '../../../reports/problem.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { counted, showValue } from '../../../reports/user-text.js';
import { mutationAt } from '../../support/wording.js';

export function loopSkips(element: unknown, removal: SiteLabel | undefined): Problem {
  return {
    code: 'loop-skips',
    headline: 'a loop skips an element, because an earlier one was removed from its array',
    events: mutationAt(removal, 'moved the rest down'),
    details: [['skipped', showValue(element)]],
    fix: 'loop over a copy ([...array]), loop backwards, step the index back, or use filter()',
  };
}

export function loopRepeats(element: unknown, insertion: SiteLabel | undefined): Problem {
  return {
    code: 'loop-repeats',
    headline: 'a loop visits an element twice, because another was inserted before it',
    events: mutationAt(insertion, 'moved the rest up'),
    details: [['repeated', showValue(element)]],
    fix: 'loop over a copy ([...array]), step the index past the insertion, or build a new array',
  };
}

export function loopDrains(left: number, removal: SiteLabel | undefined): Problem {
  return {
    code: 'loop-skips',
    headline: `a loop ends with ${counted(left, 'element')} left, because each pass shortens the list that bounds it`,
    events: mutationAt(removal, 'shortened it'),
    fix: 'drain it with while (list.length > 0), or read the length once before the loop',
  };
}
