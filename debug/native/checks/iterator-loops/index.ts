// `loop-skips` and `loop-repeats` where the program has the real iterator: one that is stored, one
// that a compiler's helper made, or that of a reactive array or a live list.
import type { SiteLabel } from '../../../reports/trace.js';
import { Handover } from '../../support/consumers.js';
import { FollowedIterator, type Follower } from '../../support/followed-iterator.js';
import type { Method } from '../../support/intrinsics.js';
import { SafeWeakMap } from '../../support/safe-maps.js';
import {
  arrayMethodName,
  dispatch,
  intercept,
  receiverOf,
  type Around,
  type Call,
} from '../../support/method-calls.js';
import { behindReactive } from '../../support/reactive-arrays.js';
import { builtInName, isArray, isObject, isPlainArray, type View } from '../../support/values.js';
import { kindIterated } from '../key-loops/collections.js';
import { liveKindOf } from '../live-lists/kinds.js';
import { keyFollowerOf, listFollowerOf } from './followers.js';

/** Where a stored iterator came from. With no `view`, from `[Symbol.iterator]()`. */
interface Origin {
  readonly subject: unknown;
  readonly view: View | undefined;
  /** `null`, once it is known that nobody can follow it step by step. */
  follower?: Follower | null;
}

const origins = new SafeWeakMap<object, Origin>();

function byView<Receiver>(
  around: (view: View | undefined) => Around<Receiver>,
): Record<string, Around<Receiver>> {
  return {
    keys: around('keys'),
    values: around('values'),
    entries: around('entries'),
    iterator: around(undefined),
  };
}

const storing = byView<unknown>((view) => (call, args) => {
  const iterator = call.proceed(args);
  if (isObject(iterator)) origins.set(iterator, { subject: call.receiver, view });
  return iterator;
});

const following = byView<unknown>((view) => (call, args) => {
  const iterator = call.proceed(args) as Iterator<unknown>;
  const follower = isObject(iterator) && listFollowerOf(call.receiver, view, call.site, false);
  return follower ? new FollowedIterator(iterator, follower) : iterator;
});

function isList(method: Method, name: string): boolean {
  return (arrayMethodName(method, name) ?? liveKindOf(receiverOf(method))) !== undefined;
}

/** A loop takes a stored iterator over, so that its steps are not counted twice. */
export function claim(iterator: unknown, site: SiteLabel): Follower | undefined {
  const origin = origins.get(iterator as object);
  if (!origin) return undefined;
  origins.delete(iterator as object);
  const { subject, view, follower } = origin;
  return (
    follower ?? listFollowerOf(subject, view, site, true) ?? keyFollowerOf(subject, view, site)
  );
}

function stepByHand(call: Call<object>, args: unknown[]): unknown {
  const origin = origins.get(call.receiver)!;
  origin.follower ??= listFollowerOf(origin.subject, origin.view, call.site, true) ?? null;
  if (!origin.follower) origins.delete(call.receiver);
  const result = call.proceed(args);
  if (isObject(result)) origin.follower?.step(result as IteratorResult<unknown>, dispatch);
  return result;
}

function followerOfLoop(subject: unknown, method: Method, site: SiteLabel): Follower | undefined {
  if (isArray(subject)) {
    const isReactive = !isPlainArray(subject) && behindReactive(subject, method);
    return isReactive ? listFollowerOf(subject, undefined, site, false) : undefined;
  }
  const kind = liveKindOf(subject);
  if (!kind) return claim(subject, site);
  const isOwnIterator = kind.eachPair || builtInName(method) === 'values';
  return isOwnIterator ? listFollowerOf(subject, undefined, site, false) : undefined;
}

export function followedLoopOver(subject: unknown, method: Method, site: SiteLabel): Handover {
  const iterable = new Handover(subject, method);
  const follower = followerOfLoop(subject, method, site);
  if (follower) iterable.follow(follower);
  return iterable;
}

export const calls = {
  watchFollowedIterator: (method: Method, site: SiteLabel, name: View): Method =>
    method !== dispatch && isList(method, name) ? intercept(method, site, following[name]) : method,
  noteIterator: (method: Method, site: SiteLabel, name: string): Method =>
    name && (kindIterated(method, receiverOf(method)) || isList(method, name))
      ? intercept(method, site, storing[name])
      : method,
  watchNext: (method: Method, site: SiteLabel): Method =>
    origins.has(receiverOf(method) as object) ? intercept(method, site, stepByHand) : method,
};
