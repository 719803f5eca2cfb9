// `front-removal`.
import { max, min, trunc, type Method } from '../native/support/intrinsics.js';
import { arrayMethodName, intercept, type Call } from '../native/support/method-calls.js';
import type { SiteLabel } from '../reports/trace.js';
import { isNegligible } from './small-calls.js';
import { bySite, Tally } from './tally.js';

/** V8 shifts a smaller array by moving its start. It cannot once the elements take a page of their own. */
const LONGEST_CHEAP_SHIFT = 16_000;

const tallyAt = bySite((label) => new Tally('front-removal', label));

function move(call: Call, args: unknown[]): unknown {
  const { array, fact: name } = call as Call & { fact: string };
  const size = array.length;
  const result = call.proceed(args);
  const added = name === 'splice' ? max(0, args.length - 2) : name === 'unshift' ? args.length : 0;
  const removed = size + added - array.length;
  const given = name === 'splice' && typeof args[0] === 'number' ? trunc(args[0]) || 0 : 0;
  const start = given < 0 ? max(0, size + given) : min(given, size);
  const isCheap = added === removed || (name === 'shift' && size < LONGEST_CHEAP_SHIFT);
  const own = max(1, added + removed);
  const operation =
    name !== 'splice' ? name : start > 0 ? 'splice' : added > removed ? 'unshift' : 'shift';
  tallyAt(call.site).count(operation, size, own + (isCheap ? 0 : size - start - removed), own);
  return result;
}

export const calls = {
  countMove(method: Method, site: SiteLabel, calledAs?: string): Method {
    if (isNegligible(method, site)) return method;
    const name = arrayMethodName(method, calledAs);
    const moves = name === 'shift' || name === 'unshift' || name === 'splice';
    return moves ? intercept(method, site, move, name) : method;
  },
};
