// `forEach` and its kin. Each runs the native method, with a watchful callback.
import type { SiteLabel } from '../../../reports/trace.js';
import { callWith, type Method } from '../../support/intrinsics.js';
import {
  arrayMethodName,
  dispatch,
  hasRoomToNest,
  intercept,
  nesting,
  receiverOf,
  type Around,
} from '../../support/method-calls.js';
import { builtInName } from '../../support/values.js';
import { liveKindOf } from '../live-lists/kinds.js';
import { ListWalk } from './list-walk.js';

/** `exit` is the answer of the callback that makes the method leave early, if there is one. */
function walking(exit: boolean | undefined): Around {
  return (call, args) => {
    const callback = args[0];
    if (typeof callback !== 'function') return call.proceed(args);
    const walk = new ListWalk(call.site);
    walk.over(call.receiver);
    const bound = call.array.length;
    let answer: unknown = !exit;
    args[0] = function (this: unknown, element: unknown, index: number, self: unknown): unknown {
      walk.advance(index, bound, dispatch);
      walk.see(index, element);
      return (answer = callWith(callback, this, element, index, self));
    };
    nesting.depth++;
    try {
      const result = call.proceed(args);
      if (exit !== !!answer) walk.finish(bound, dispatch);
      return result;
    } finally {
      nesting.depth--;
      walk.leave();
    }
  };
}

const reducing: Around = (call, args) => {
  const callback = args[0];
  if (typeof callback !== 'function') return call.proceed(args);
  const walk = new ListWalk(call.site);
  walk.over(call.receiver);
  const bound = call.array.length;
  args[0] = (total: unknown, element: unknown, index: number, self: unknown): unknown => {
    walk.advance(index, bound, dispatch);
    walk.see(index, element);
    return callback(total, element, index, self);
  };
  nesting.depth++;
  try {
    const result = call.proceed(args);
    walk.finish(bound, dispatch);
    return result;
  } finally {
    nesting.depth--;
    walk.leave();
  }
};

const [toTheEnd, untilTrue, untilFalse] = [undefined, true, false].map(walking);

const LOOPS: Partial<Record<string, Around>> = Object.setPrototypeOf(
  {
    forEach: toTheEnd,
    map: toTheEnd,
    filter: toTheEnd,
    flatMap: toTheEnd,
    some: untilTrue,
    find: untilTrue,
    findIndex: untilTrue,
    every: untilFalse,
    reduce: reducing,
  },
  null,
);

/** An array's method, lent to a DOM list. */
function liveMethodName(method: Method): string | undefined {
  const name = builtInName(method);
  const kind = name ? liveKindOf(receiverOf(method)) : undefined;
  return kind && !kind.eachPair ? name : undefined;
}

export function watchArrayCallback(method: Method, site: SiteLabel, calledAs?: string): Method {
  const name = hasRoomToNest() && (arrayMethodName(method, calledAs) ?? liveMethodName(method));
  const loop = name && LOOPS[name];
  return loop ? intercept(method, site, loop) : method;
}
