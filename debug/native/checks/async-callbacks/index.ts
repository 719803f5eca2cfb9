// `async-callback`.
import { reportAt } from '../../../reports/report.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { callWith, getPrototypeOf, type Method } from '../../support/intrinsics.js';
import {
  arrayMethodName,
  dispatch,
  hasRoomToNest,
  intercept,
  nesting,
  type Call,
} from '../../support/method-calls.js';
import { inheritsFrom } from '../../support/values.js';
import { promiseAsAnswer } from './wording.js';

const ASYNC_FUNCTION = getPrototypeOf(async () => {});
const PROMISE = getPrototypeOf((async () => {})())!;

interface Fact {
  readonly name: string;
  /** The callback is no async function, but is compiled from one, or returns what one gives. */
  readonly seemsAsync: boolean;
}

function ask(call: Call, args: unknown[]): unknown {
  const { name, seemsAsync } = call.fact as Fact;
  const callback = args[0];
  if (
    typeof callback === 'function' &&
    (seemsAsync || getPrototypeOf(callback) === ASYNC_FUNCTION)
  ) {
    let isFirst = true;
    args[0] = function (this: unknown, a: unknown, b: unknown, c: unknown): unknown {
      const answer =
        c === undefined ? callWith(callback, this, a, b) : callWith(callback, this, a, b, c);
      if (isFirst && inheritsFrom(answer, PROMISE))
        reportAt(call.site, promiseAsAnswer(name), dispatch);
      isFirst = false;
      return answer;
    };
  }
  nesting.depth++;
  try {
    return call.proceed(args);
  } finally {
    nesting.depth--;
  }
}

export const calls = {
  checkAnswers(method: Method, site: SiteLabel, calledAs?: string, seemsAsync = false): Method {
    const name = hasRoomToNest() && arrayMethodName(method, calledAs);
    return name ? intercept(method, site, ask, { name, seemsAsync } satisfies Fact) : method;
  },
};
