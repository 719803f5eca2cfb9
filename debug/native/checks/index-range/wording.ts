import type { Problem } from '../../../reports/problem.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { mutationAt } from '../../support/wording.js';

export function indexOutside(
  access: 'read' | 'write',
  kind: string,
  index: number,
  length: number | undefined,
): Problem {
  const lost = kind === 'Array' ? 'makes a property and no element' : 'is silently dropped';
  return {
    code: 'index-out-of-range',
    headline: `a ${access} at index ${index} ${access === 'write' ? lost : 'finds no element'}`,
    details: [['container', length === undefined ? kind : `${kind}, length ${length}`]],
    fix: Number.isInteger(index)
      ? `check the bounds first${index === -1 ? '; -1 often comes from a search that found nothing' : ''}`
      : 'the index is not an integer: round it, or find where the NaN comes from',
  };
}

export function arrayHole(index: number, maker: SiteLabel): Problem {
  return {
    code: 'array-hole',
    headline: `index ${index} is read, but the array has a hole there`,
    events: mutationAt(maker, 'made a hole'),
    fix: 'remove elements with splice() and add them with push(), or use a Map for sparse indices',
  };
}
