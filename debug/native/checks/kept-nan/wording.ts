import type { Problem } from '../../../reports/problem.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { eventAt } from '../../support/wording.js';

export interface Miss {
  readonly kind: string;
  readonly index: number;
  readonly length: number;
  readonly site: SiteLabel;
  /** The expression that keeps what is computed from it. */
  readonly keeper: SiteLabel;
}

export function readBecomesNaN({ kind, index, length, keeper }: Miss): Problem {
  return {
    code: 'index-out-of-range',
    headline: `a read at index ${index} finds no element, and its undefined becomes a NaN that is kept`,
    places: { kept: eventAt(keeper) },
    details: [['container', `${kind}, length ${length}`]],
    fix: 'keep the index within the bounds, or give the read a default: array[index] ?? 0',
  };
}
