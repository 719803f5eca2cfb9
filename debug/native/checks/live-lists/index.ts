// `loop-skips` and `loop-repeats` on the platform's lists.
import type { SiteLabel } from '../../../reports/trace.js';
import { callWith, type Method } from '../../support/intrinsics.js';
import {
  dispatch,
  hasRoomToNest,
  intercept,
  receiverOf,
  type Call,
} from '../../support/method-calls.js';
import { isAnyWalkRecent, walksSeekingMover } from './node-walk.js';
import { isPairList, notePairEdit, pairWalkOf } from './pair-walk.js';

function forEachPair(call: Call<object>, args: unknown[]): unknown {
  const callback = args[0];
  if (typeof callback !== 'function') return call.proceed(args);
  const walk = pairWalkOf(call.receiver, 'keys', call.site);
  args[0] = function (this: unknown, value: unknown, name: unknown, self: unknown): void {
    walk.visit(name, dispatch);
    callWith(callback, this, value, name, self);
  };
  const result = call.proceed(args);
  walk.end(dispatch);
  return result;
}

/** Any node may be in any list, so the guilty call is the one across which the list moved. */
function editTree(call: Call<unknown>, args: unknown[]): unknown {
  const walks = walksSeekingMover() ?? [];
  const undisturbed: boolean[] = [];
  for (let index = 0; index < walks.length; index++)
    undisturbed[index] = walks[index].isUndisturbed();
  const result = call.proceed(args);
  for (let index = 0; index < walks.length; index++)
    if (undisturbed[index]) walks[index].blameIfMoved(call.site);
  return result;
}

export const calls = {
  watchPairCallback: (method: Method, site: SiteLabel): Method =>
    method !== dispatch && hasRoomToNest() && isPairList(receiverOf(method))
      ? intercept(method, site, forEachPair)
      : method,
  noteLiveEdit(method: Method, site: SiteLabel): Method {
    notePairEdit(receiverOf(method), site);
    return isAnyWalkRecent() ? intercept(method, site, editTree) : method;
  },
};
