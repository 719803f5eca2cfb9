// `forEach` and its kin. Each runs the native method, with a watchful callback.
import type { SiteLabel } from '../../../reports/trace.js';
import { callWith, type Method } from '../../support/intrinsics.js';
import {
  arrayMethodName,
  dispatch,
  hasRoomToNest,
  intercept,
  nesting,
  type Around,
} from '../../support/method-calls.js';
import { ArrayWalk } from './array-walk.js';

/** `exit` is the answer of the callback that makes the method leave early, if there is one. */
function walking(exit: boolean | undefined): Around {
  return (call, args) => {
    const callback = args[0];
    if (typeof callback !== 'function') return call.proceed(args);
    const { receiver: array } = call;
    const walk = new ArrayWalk(call.site);
    const bound = array.length;
    let answer: unknown = !exit;
    args[0] = function (this: unknown, element: unknown, index: number, self: unknown): unknown {
      walk.advance(index, bound, dispatch);
      walk.visit(array, index, element);
      return (answer = callWith(callback, this, element, index, self));
    };
    nesting.depth++;
    try {
      const result = call.proceed(args);
      if (exit !== !!answer) walk.finish(bound, dispatch);
      return result;
    } finally {
      nesting.depth--;
    }
  };
}

const reducing: Around = (call, args) => {
  const callback = args[0];
  if (typeof callback !== 'function') return call.proceed(args);
  const { receiver: array } = call;
  const walk = new ArrayWalk(call.site);
  const bound = array.length;
  args[0] = (total: unknown, element: unknown, index: number, self: unknown): unknown => {
    walk.advance(index, bound, dispatch);
    walk.visit(array, index, element);
    return callback(total, element, index, self);
  };
  nesting.depth++;
  try {
    const result = call.proceed(args);
    walk.finish(bound, dispatch);
    return result;
  } finally {
    nesting.depth--;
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

export function watchArrayCallback(method: Method, site: SiteLabel): Method {
  const name = hasRoomToNest() ? arrayMethodName(method) : undefined;
  const loop = name && LOOPS[name];
  return loop ? intercept(method, site, loop) : method;
}
