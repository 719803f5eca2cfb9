// `argument-invalid` and `array-hole`: calls that cannot do what was meant.
import { host } from '../../../reports/host.js';
import { reportAt } from '../../../reports/report.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { hasOwn, is, type Method } from '../../support/intrinsics.js';
import {
  arrayMethodName,
  dispatch,
  intercept,
  type Around,
  type Call,
} from '../../support/method-calls.js';
import { convertsByItself, isArray, isObject, peek } from '../../support/values.js';
import { indexAsRadix, overHoles, spliceEndAsCount, spliceStartNoNumber } from './wording.js';

const { parseInt: parseInteger } = Number;

function isNoNumber(value: unknown): boolean {
  if (typeof value === 'string') return +value !== +value;
  if (!isObject(value)) return value === undefined || value === null || value !== value;
  // A list of one index converts to that index.
  return convertsByItself(value) ? false : !isArray(value) || value.length > 1;
}

function splice(call: Call, args: unknown[]): unknown {
  const { array, site } = call;
  const start = args[0];
  const count = args[1];
  if (typeof count !== 'number' || !(count >= 1) || array.length < 2) return call.proceed(args);
  if (typeof start !== 'number' || start !== start) {
    // The element of a reactive array is a proxy, which cannot be asked how it converts.
    if (isNoNumber(start) || (array !== call.receiver && host.isProxy?.(start)))
      reportAt(site, spliceStartNoNumber(start, peek(array, 0)), dispatch);
  } else if (call.fact === true && start > 0 && count > start && count < array.length) {
    reportAt(site, spliceEndAsCount(start, count), dispatch);
  }
  return call.proceed(args);
}

function mapParseInt(call: Call, args: unknown[]): unknown {
  const { array } = call;
  for (let index = 1; args[0] === parseInteger && index < array.length; index++) {
    const text = peek(array, index);
    if (typeof text !== 'string' && typeof text !== 'number') continue;
    const parsed = parseInteger(`${text}`, index);
    if (is(parsed, parseInteger(`${text}`))) continue;
    reportAt(call.site, indexAsRadix(text, index, parsed), dispatch);
    break;
  }
  return call.proceed(args);
}

function loopOverNew(call: Call, args: unknown[]): unknown {
  const { array } = call;
  if (array.length > 0 && !hasOwn(array, 0))
    reportAt(call.site, overHoles(call.fact as string, array.length), dispatch);
  return call.proceed(args);
}

const checking =
  (around: Around) =>
  (method: Method, site: SiteLabel, calledAs?: string, fact: unknown = calledAs): Method =>
    calledAs && arrayMethodName(method, calledAs) === calledAs
      ? intercept(method, site, around, fact)
      : method;

export const calls = {
  /** Its fact is `true` if the count is written as an end would be. */
  checkSpliceArguments: checking(splice),
  checkParseInt: checking(mapParseInt),
  checkLoopOverNew: checking(loopOverNew),
};
