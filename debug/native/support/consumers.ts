// What iterates or destructures a value that has passed through a check.
import { failAs, failWith } from './engine-errors.js';
import { ASYNC_ITERATOR, callWith, isView, ITERATOR, type Method } from './intrinsics.js';
import { callWithList, dispatch, holdReceiver, take } from './method-calls.js';
import { isArray } from './values.js';

type Members = Record<symbol, unknown> | null | undefined;

/** Hands the engine a method that was read already, since a second read might be seen. */
class Handover {
  constructor(
    private readonly subject: unknown,
    private readonly method: unknown,
  ) {}

  [ITERATOR](): unknown {
    return callWith(this.method, this.subject);
  }
}

/** In place of an iterator method, says that the held value is ready for the loop. */
const READY: Method = () => undefined;

function ready(iterable: unknown): Method {
  holdReceiver(iterable);
  return READY;
}

/** `for (x of a)` becomes `for (x of iterate(check(iteratorOf(a, …), site)))`, as for a method call. */
function iteratorOf(subject: unknown, text: string, replica: string): Method {
  if (typeof subject === 'string' || isView(subject)) return ready(subject);
  const method = (subject as Members)?.[ITERATOR];
  if (typeof method !== 'function') failAs(replica, subject, text, iteratorOf);
  holdReceiver(subject);
  return method as Method;
}

function asyncIteratorOf(subject: unknown, failure: string): Method {
  // The engine's error for these names no expression.
  if (subject === undefined || subject === null) return ready(subject);
  const asyncMethod = (subject as Members)![ASYNC_ITERATOR];
  const method = asyncMethod ?? (subject as Members)![ITERATOR];
  if (typeof method !== 'function') failWith(failure, asyncIteratorOf);
  if (method === asyncMethod) return ready({ [ASYNC_ITERATOR]: () => callWith(method, subject) });
  holdReceiver(subject);
  return method as Method;
}

function iterate(method: Method): unknown {
  if (method === dispatch) return callWithList(method, take(), []);
  return method === READY ? take() : new Handover(take(), method);
}

function iterable(subject: unknown, text: string, replica: string): unknown {
  if (isArray(subject) || typeof subject === 'string') return subject;
  const method = (subject as Members)?.[ITERATOR];
  if (typeof method !== 'function') failAs(replica, subject, text, iterable);
  return new Handover(subject, method);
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
  iterate,
  iterable,
  iterableItself,
  destructurable,
};
