import type { Method } from '../native/support/intrinsics.js';
import { receiverOf } from '../native/support/method-calls.js';
import { builtInName, isArray } from '../native/support/values.js';
import type { SiteLabel } from '../reports/trace.js';
import { clock } from './clock.js';
import { bySite, SMALL } from './tally.js';

const COUNTED_AT_A_SITE = 4096;

const allowanceAt = bySite(() => ({ left: COUNTED_AT_A_SITE }));

/** Counting a call on a short array costs far more than the call, and shows nothing new after a while. */
export function isNegligible(method: Method, site: SiteLabel): boolean {
  const list = receiverOf(method);
  if (!isArray(list)) return true;
  const allowance = allowanceAt(site);
  // The engine's own method is about to read the length too, so a reactive array learns nothing from this.
  if (builtInName(method) === undefined || list.length >= SMALL || allowance.left-- > 0)
    return false;
  allowance.left = 0;
  clock.now++;
  return true;
}
