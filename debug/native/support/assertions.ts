// Node's `assert(value)` quotes the source at its caller's column, which instrumenting has moved.
import { host } from '../../reports/host.js';
import type { Entry } from '../../reports/trace.js';
import { startStackAbove } from './engine-errors.js';
import { callWith, type Method } from './intrinsics.js';
import { dispatch, intercept } from './method-calls.js';

const QUOTED_CALL = /^(The expression evaluated to a falsy value:\n\n {2}).*\bassertion, self\b.*/;

function requote(error: unknown, text: string, entry: Entry): void {
  const failure = error as Error & { code?: unknown };
  if (failure?.code !== 'ERR_ASSERTION' || !QUOTED_CALL.test(failure.message)) return;
  failure.message = failure.message.replace(QUOTED_CALL, (_, opening) => opening + text);
  // Node puts the code in a stack's first line in this way.
  const { name } = failure;
  failure.name = `${name} [${failure.code}]`;
  void startStackAbove(entry, failure).stack;
  failure.name = name;
}

function assertAs(
  text: string,
  assertion: Method,
  self: unknown,
  value: unknown,
  entry: Entry,
): unknown {
  try {
    return callWith(assertion, self, value);
  } catch (error) {
    if (!value) host.shielded(() => requote(error, text, entry));
    throw error;
  }
}

export const calls = {
  quotingMethod: (method: Method, text: string): Method =>
    intercept<unknown>(method, text, (call, args) =>
      assertAs(text, call.method, call.receiver, args[0], dispatch),
    ),
  quotingFunction: (assertion: Method, text: string): Method =>
    function quoting(value): unknown {
      return assertAs(text, assertion, undefined, value, quoting);
    },
};
