// `loop-repeats` on a `Map` or `Set`.
import type { SiteLabel } from '../../../reports/trace.js';
import { callWith, ITERATOR, type Method } from '../../support/intrinsics.js';
import {
  dispatch,
  hasRoomToNest,
  intercept,
  nesting,
  receiverOf,
  type Call,
} from '../../support/method-calls.js';
import { kindIterated, kindLoopedOver, type Kind } from './collections.js';
import { deletionsFrom } from './deletions.js';
import { KeyWalk } from './key-walk.js';

class KeyLoop implements Iterator<unknown> {
  private readonly source: Iterator<unknown>;
  private readonly walk: KeyWalk;
  /** Whether `source` yields entries, since a map's values alone do not tell the keys. */
  private readonly readsEntries: boolean;
  private readonly yieldsValues: boolean;

  constructor(receiver: object, method: Method, kind: Kind, site: SiteLabel) {
    this.readsEntries = method !== kind.keys;
    this.yieldsValues = this.readsEntries && method === kind.values;
    const source = callWith(this.readsEntries ? kind.entries : kind.keys, receiver);
    this.source = source as Iterator<unknown>;
    this.walk = new KeyWalk(receiver, kind, site);
  }

  [ITERATOR](): this {
    return this;
  }

  next(): IteratorResult<unknown> {
    const result = this.source.next();
    if (result.done) return this.return();
    this.walk.step(this.readsEntries ? (result.value as unknown[])[0] : result.value, this.next);
    if (this.yieldsValues) result.value = (result.value as unknown[])[1];
    return result;
  }

  return(): IteratorResult<unknown> {
    this.walk.end();
    return { done: true, value: undefined };
  }
}

function iterate({ receiver, method, site }: Call<object>): KeyLoop {
  return new KeyLoop(receiver, method, kindIterated(method, receiver)!, site);
}

/** Nothing, unless `method` is the engine's own iterator of a `Map` or `Set`. */
export function keyLoopOver(subject: unknown, method: Method, site: SiteLabel): object | undefined {
  const kind = kindIterated(method, subject);
  return kind && new KeyLoop(subject as object, method, kind, site);
}

function forEach(call: Call<object>, args: unknown[]): unknown {
  const callback = args[0];
  if (typeof callback !== 'function') return call.proceed(args);
  const walk = new KeyWalk(call.receiver, kindLoopedOver(call.method, call.receiver)!, call.site);
  args[0] = function (this: unknown, value: unknown, key: unknown, self: unknown): void {
    walk.step(key, dispatch);
    callWith(callback, this, value, key, self);
  };
  nesting.depth++;
  try {
    return call.proceed(args);
  } finally {
    nesting.depth--;
    walk.end();
  }
}

function deleteKey(call: Call<object>, args: unknown[]): unknown {
  deletionsFrom(call.receiver)?.noteKey(args[0], call.site);
  return call.proceed(args);
}

function clear(call: Call<object>, args: unknown[]): unknown {
  deletionsFrom(call.receiver)?.noteClear(call.site);
  return call.proceed(args);
}

export const calls = {
  watchKeyIterator: (method: Method, site: SiteLabel): Method =>
    kindIterated(method, receiverOf(method)) ? intercept(method, site, iterate) : method,
  watchKeyCallback: (method: Method, site: SiteLabel): Method =>
    hasRoomToNest() && kindLoopedOver(method, receiverOf(method))
      ? intercept(method, site, forEach)
      : method,
  // A deletion matters only while a loop over that very collection runs.
  logKeyDeletion: (method: Method, site: SiteLabel): Method =>
    deletionsFrom(receiverOf(method)) ? intercept(method, site, deleteKey) : method,
  logClear: (method: Method, site: SiteLabel): Method =>
    deletionsFrom(receiverOf(method)) ? intercept(method, site, clear) : method,
  logOwnDeletion<Key>(key: Key, collection: unknown, site: SiteLabel): Key {
    deletionsFrom(collection)?.noteKey(key, site);
    return key;
  },
  logOwnClear<Result>(result: Result, collection: unknown, site: SiteLabel): Result {
    deletionsFrom(collection)?.noteClear(site);
    return result;
  },
};
