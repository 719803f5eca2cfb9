// An engine names the expression that failed, and would name ours. So we fail first, in its words.
import { host } from '../../reports/host.js';
import type { Entry } from '../../reports/trace.js';
import type { Method } from './intrinsics.js';

/** Stands for the failing expression in a replica, alone or as a member of `_`. */
export const SUBJECT = 'SUBJECT';

const QUOTED_SUBJECT = /\(SUBJECT \|\| SUBJECT\)|(_\??\.)?SUBJECT/;

const EngineTypeError = TypeError;
const { captureStackTrace } = Error;

export function startStackAbove<Thrown extends object>(entry: Entry, error: Thrown): Thrown {
  captureStackTrace?.(error, entry);
  return error;
}

export function failWith(message: string, entry: Entry): never {
  throw startStackAbove(entry, new EngineTypeError(message));
}

/** To be called in place of what is no function, since the arguments are evaluated before that fails. */
export function failingCall(message: string): Method {
  return function fail(): never {
    failWith(message, fail);
  };
}

function messageOfReplica(replica: string, value: unknown, text: string): string {
  const member = replica.includes(`${SUBJECT}()`) ? () => value : value;
  try {
    new Function('_', SUBJECT, replica)({ [SUBJECT]: member }, value);
  } catch (error) {
    if (error instanceof EngineTypeError) return error.message.replace(QUOTED_SUBJECT, () => text);
  }
  // The page or the process forbids making code from text.
  return `${text} ${replica.includes('{') ? `is ${value}` : 'is not iterable'}`;
}

/**
 * Throws what the engine does when `value` cannot be iterated or destructured. The wording depends
 * on the syntax and on the engine's version, so it is taken from a run of `replica`, a statement of
 * the same shape. `text` is the user's expression.
 */
export function failAs(replica: string, value: unknown, text: string, entry: Entry): never {
  failWith(
    host.shielded(() => messageOfReplica(replica, value, text)),
    entry,
  );
}
