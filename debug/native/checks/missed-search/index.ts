// The -1 of a search that found nothing, where it reaches a `splice` or a write.
import { reportAt } from '../../../reports/report.js';
import type { Entry, SiteLabel } from '../../../reports/trace.js';
import type { Method } from '../../support/intrinsics.js';
import { SafeWeakMap } from '../../support/safe-maps.js';
import {
  arrayMethodName,
  dispatch,
  hasRoomToNest,
  intercept,
  type Call,
} from '../../support/method-calls.js';
import { knownContentsOf } from '../../support/reactive-arrays.js';
import { peek } from '../../support/values.js';
import { spliceNotFound, writeNotFound } from './wording.js';
import { RETURNED, type IndexOrigin } from './origins.js';

/** An array's latest search, if that found nothing. It stands until the length changes. */
const misses = new SafeWeakMap<unknown[], { length: number; site: SiteLabel }>();
/** The search whose -1 a function has just returned. */
let returned: SiteLabel | undefined;
/** The search whose -1 is an argument of a call that is running. */
let passed: SiteLabel | undefined;

function searchBehind(array: unknown[], origin: IndexOrigin): SiteLabel | undefined {
  if (typeof origin === 'string') return origin;
  if (origin === false) return undefined;
  const carried = origin === RETURNED ? returned : origin === true ? undefined : passed;
  const miss = misses.get(array);
  return carried ?? (miss && miss.length === array.length ? miss.site : undefined);
}

function search(call: Call, args: unknown[]): unknown {
  const { array, site } = call;
  const index = call.proceed(args);
  if (index === -1) misses.set(array, { length: array.length, site });
  else misses.delete(array);
  return index;
}

const isSplice = (name: string | undefined): boolean => name === 'splice' || name === 'toSpliced';

function splice(call: Call, args: unknown[]): unknown {
  const { array } = call;
  const miss = args[0] === -1 && array.length > 0 && searchBehind(array, call.fact as IndexOrigin);
  if (miss && (args.length === 1 || (typeof args[1] === 'number' && args[1] >= 1)))
    reportAt(call.site, spliceNotFound(peek(array, array.length - 1), miss), dispatch);
  return call.proceed(args);
}

/** Reports a write at -1 if a search gave that, and tells whether it did. */
export function checkMissedWrite(
  array: unknown[],
  origin: IndexOrigin,
  site: SiteLabel,
  entry: Entry,
): boolean {
  const miss = searchBehind(knownContentsOf(array), origin);
  if (miss) reportAt(site, writeNotFound(miss), entry);
  return !!miss;
}

export const calls = {
  noteSearch: (method: Method, site: SiteLabel, calledAs?: string): Method =>
    arrayMethodName(method, calledAs) && hasRoomToNest() ? intercept(method, site, search) : method,
  checkSpliceStart: (
    method: Method,
    site: SiteLabel,
    calledAs?: string,
    origin?: IndexOrigin,
  ): Method =>
    isSplice(arrayMethodName(method, calledAs)) ? intercept(method, site, splice, origin) : method,
  /** Surrounds what a search of the program's own returns. */
  returnIndex<T>(index: T, site: SiteLabel): T {
    returned = index === -1 ? site : undefined;
    return index;
  },
  /** `f(x)` becomes `indexFrom(forgetReturned(), f(x))`, where its result is used as an index. */
  forgetReturned: (): void => (returned = undefined),
  indexFrom: <T>(_: void, index: T): T => index,
  /** `f(search)` becomes `endPassing(f(passIndex(search, site)))`. */
  passIndex<T>(index: T, site: SiteLabel): T {
    if (index === -1) passed = site;
    return index;
  },
  endPassing<T>(result: T): T {
    passed = undefined;
    return result;
  },
};
