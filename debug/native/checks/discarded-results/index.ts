// `result-discarded`.
import { reportAt } from '../../../reports/report.js';
import type { SiteLabel } from '../../../reports/trace.js';
import type { Method } from '../../support/intrinsics.js';
import { arrayMethodName, dispatch, intercept, type Call } from '../../support/method-calls.js';
import { isPlainArray } from '../../support/values.js';
import { resultDiscarded } from './wording.js';

function copy(call: Call, args: unknown[]): unknown {
  // A test may make such a call only to see it throw.
  const result = call.proceed(args);
  const name = call.fact as string;
  const changesLength = name === 'concat' || name === 'slice';
  if (isPlainArray(result) && !(changesLength && result.length === call.array.length))
    reportAt(call.site, resultDiscarded(name), dispatch);
  return result;
}

export const calls = {
  checkDiscarded: (method: Method, site: SiteLabel, calledAs?: string): Method =>
    calledAs && arrayMethodName(method, calledAs) === calledAs
      ? intercept(method, site, copy, calledAs)
      : method,
};
