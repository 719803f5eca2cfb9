// The -1 of a search that found nothing, where it reaches a `splice` or a write.
import { reportAt } from '../../../reports/report.js';
import type { Entry, SiteLabel } from '../../../reports/trace.js';
import { SafeWeakMap, type Method } from '../../support/intrinsics.js';
import {
  arrayMethodName,
  dispatch,
  hasRoomToNest,
  intercept,
  type Call,
} from '../../support/method-calls.js';
import { peek } from '../../support/values.js';
import { spliceNotFound, writeNotFound } from './wording.js';

/** An array's latest search, if that found nothing. It stands until the length changes. */
const misses = new SafeWeakMap<unknown[], { length: number; site: SiteLabel }>();

function standingMiss(array: unknown[]): SiteLabel | undefined {
  const miss = misses.get(array);
  return miss && miss.length === array.length ? miss.site : undefined;
}

function search(call: Call, args: unknown[]): unknown {
  const { receiver: array, site } = call;
  const index = call.proceed(args);
  if (index === -1) misses.set(array, { length: array.length, site });
  else misses.delete(array);
  return index;
}

function splice(call: Call, args: unknown[]): unknown {
  const { receiver: array } = call;
  const miss = args[0] === -1 && array.length > 0 && standingMiss(array);
  if (miss && (args.length === 1 || (typeof args[1] === 'number' && args[1] >= 1)))
    reportAt(call.site, spliceNotFound(peek(array, array.length - 1), miss), dispatch);
  return call.proceed(args);
}

/**
 * What the transform saw of a write's index: the search that gave it; `false` for a constant; `true`
 * for the key of a table entry that was found absent; or nothing.
 */
export type IndexOrigin = SiteLabel | boolean | undefined;

/** Reports a write at -1 if a search gave that, and tells whether it did. */
export function checkMissedWrite(
  array: unknown[],
  origin: IndexOrigin,
  site: SiteLabel,
  entry: Entry,
): boolean {
  const miss = typeof origin === 'string' ? origin : origin !== false && standingMiss(array);
  if (miss) reportAt(site, writeNotFound(miss), entry);
  return !!miss;
}

export const calls = {
  noteSearch: (method: Method, site: SiteLabel): Method =>
    arrayMethodName(method) && hasRoomToNest() ? intercept(method, site, search) : method,
  checkSpliceStart: (method: Method, site: SiteLabel): Method =>
    arrayMethodName(method) === 'splice' ? intercept(method, site, splice) : method,
};
