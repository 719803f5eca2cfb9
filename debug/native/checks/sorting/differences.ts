// A NaN answer does not say why. Infinity - Infinity is a tie, and undefined - 3 is a missing key,
// so the subtractions in what looks like a comparator are watched.
import type { SiteLabel } from '../../../reports/trace.js';
import { isObject } from '../../support/values.js';

/** A subtraction that gave NaN, and not from two infinities. */
export interface Failure {
  readonly left: unknown;
  readonly right: unknown;
  readonly site: SiteLabel;
}

/** The latest subtraction, kept only while a sort runs. */
export const latest = {
  isWanted: false,
  site: undefined as SiteLabel | undefined,
  failure: undefined as Failure | undefined,
};

const isInfinite = (value: unknown): boolean => value === Infinity || value === -Infinity;

function note(result: number, left: unknown, right: unknown, site: SiteLabel): void {
  const hasFailed = result !== result && !(isInfinite(left) && isInfinite(right));
  latest.site = site;
  latest.failure = hasFailed ? { left, right, site } : undefined;
}

/** An object counts as unusable only beside a number, since converting it again could be seen. */
export function isOneSided({ left, right }: Failure): boolean {
  const isUsable = (key: unknown): boolean =>
    !isObject(key) && typeof key !== 'symbol' && +(key as number) === +(key as number);
  return isUsable(left) || isUsable(right) || (isObject(left) && isObject(right));
}

export function difference(left: number, right: number, site: SiteLabel): number {
  const result = left - right;
  if (latest.isWanted) note(result, left, right, site);
  return result;
}
