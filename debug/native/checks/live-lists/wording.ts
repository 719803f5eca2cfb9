import type { Problem } from '../../../reports/problem.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { plainText, showValue } from '../../../reports/user-text.js';
import { mutationAt } from '../../support/wording.js';

const FIX = 'the list is live, and follows each change at once: loop over a copy, Array.from(list)';

function showItem(item: unknown): string {
  const name = (item as { nodeName?: unknown }).nodeName;
  return typeof name === 'string' ? `<${plainText(name.toLowerCase(), 60)}>` : showValue(item);
}

export function liveListSkips(kind: string, item: unknown, mover: SiteLabel | undefined): Problem {
  return {
    code: 'loop-skips',
    headline: `a loop skips an element, because an earlier one left its ${kind}`,
    events: mutationAt(mover, 'moved the rest down'),
    details: [['skipped', showItem(item)]],
    fix: FIX,
  };
}

export function liveListRepeats(
  kind: string,
  item: unknown,
  mover: SiteLabel | undefined,
): Problem {
  return {
    code: 'loop-repeats',
    headline: `a loop visits an element twice, because it moved up in its ${kind}`,
    events: mutationAt(mover, 'moved it up'),
    details: [['repeated', showItem(item)]],
    fix: FIX,
  };
}
