// What iterates or destructures a value that has passed through a check.
import { failAs, failWith } from './engine-errors.js';
import { ASYNC_ITERATOR, callWith, isView, ITERATOR, type Method } from './intrinsics.js';
import { isArray } from './values.js';

type Members = Record<symbol, unknown> | null | undefined;

/** Hands the engine a method that was read already, since a second read might be seen. */
export class Handover {
  constructor(
    readonly subject: unknown,
    readonly method: Method,
  ) {}

  [ITERATOR](): unknown {
    return callWith(this.method, this.subject);
  }
}

/** `for (x of a)` becomes `for (x of check(iteratorOf(a, …), site))`. */
function iteratorOf(subject: unknown, text: string, replica: string): unknown {
  if (typeof subject === 'string' || isView(subject)) return subject;
  const method = (subject as Members)?.[ITERATOR];
  if (typeof method !== 'function') failAs(replica, subject, text, iteratorOf);
  return new Handover(subject, method as Method);
}

function asyncIteratorOf(subject: unknown, failure: string): unknown {
  // The engine's error for these names no expression.
  if (subject === undefined || subject === null) return subject;
  const asyncMethod = (subject as Members)![ASYNC_ITERATOR];
  const method = asyncMethod ?? (subject as Members)![ITERATOR];
  if (typeof method !== 'function') failWith(failure, asyncIteratorOf);
  if (method === asyncMethod) return { [ASYNC_ITERATOR]: () => callWith(method, subject) };
  return new Handover(subject, method as Method);
}

function iterable(subject: unknown, text: string, replica: string): unknown {
  if (isArray(subject) || typeof subject === 'string') return subject;
  const method = (subject as Members)?.[ITERATOR];
  if (typeof method !== 'function') failAs(replica, subject, text, iterable);
  return new Handover(subject, method as Method);
}

/** Reads the iterator method of what is no array a second time, so it is the last resort. */
function iterableItself(subject: unknown, text: string, replica: string): unknown {
  if (!isArray(subject) && typeof (subject as Members)?.[ITERATOR] !== 'function')
    failAs(replica, subject, text, iterableItself);
  return subject;
}

function destructurable(subject: unknown, text: string, replica: string): unknown {
  if (subject === undefined || subject === null) failAs(replica, subject, text, destructurable);
  return subject;
}

export const calls = {
  iteratorOf,
  asyncIteratorOf,
  iterable,
  iterableItself,
  destructurable,
};
