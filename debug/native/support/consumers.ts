// What iterates or destructures a value that has passed through a check.
import { host } from '../../reports/host.js';
import type { Entry } from '../../reports/trace.js';
import { failAs, failWith } from './engine-errors.js';
import { ASYNC_ITERATOR, callWith, isView, ITERATOR, type Method } from './intrinsics.js';
import { isArray, isObject } from './values.js';
import { FollowedIterator, type Follower } from './followed-iterator.js';

type Members = Record<symbol, unknown> | null | undefined;

const { values: setValues } = Set.prototype;
const { entries: mapEntries } = Map.prototype;

/** Hands the engine a method that was read already, since a second read might be seen. */
export class Handover {
  private followers: Follower[] | undefined = undefined;

  constructor(
    readonly subject: unknown,
    readonly method: Method,
  ) {}

  [ITERATOR](): unknown {
    const { followers } = this;
    let iterator = callWith(this.method, this.subject);
    for (let index = 0; followers && index < followers.length && isObject(iterator); index++)
      iterator = new FollowedIterator(iterator as Iterator<unknown>, followers[index]);
    return iterator;
  }

  follow(follower: Follower): void {
    (this.followers ??= [])[this.followers.length] = follower;
  }
}

export function asyncIteratorOf(
  subject: unknown,
  failure: string,
  entry: Entry = asyncIteratorOf,
): unknown {
  // The engine's error for these names no expression.
  if (subject === undefined || subject === null) return subject;
  const asyncMethod = (subject as Members)![ASYNC_ITERATOR];
  const method = asyncMethod ?? (subject as Members)![ITERATOR];
  if (typeof method !== 'function') failWith(failure, entry);
  if (method === asyncMethod) return { [ASYNC_ITERATOR]: () => callWith(method, subject) };
  return new Handover(subject, method as Method);
}

function iterable(subject: unknown, text: string, replica: string): unknown {
  if (isArray(subject) || typeof subject === 'string' || isView(subject)) return subject;
  const method = (subject as Members)?.[ITERATOR];
  if (typeof method !== 'function') failAs(replica, subject, text, iterable);
  // The engine spreads a real one far faster than it steps an iterator.
  if ((method === setValues || method === mapEntries) && host.isProxy?.(subject) === false)
    return subject;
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
  asyncIteratorOf,
  iterable,
  iterableItself,
  destructurable,
};
