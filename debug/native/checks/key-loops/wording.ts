import type { Problem } from '../../../reports/problem.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { showValue } from '../../../reports/user-text.js';
import { mutationAt } from '../../support/wording.js';

export function keyRepeats(kind: string, key: unknown, deletion: SiteLabel | undefined): Problem {
  return {
    code: 'loop-repeats',
    headline: `a loop meets a key of its ${kind} again, because it was deleted and added back`,
    events: mutationAt(deletion, 'deleted it'),
    details: [['key', showValue(key)]],
    fix: 'loop over a copy ([...collection]): a key that is added back goes to the end',
  };
}
