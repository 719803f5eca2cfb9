// `forEach` and its kin. Each takes the native method, which it runs with a watchful callback.
import type { Entry, SiteLabel } from '../reports/trace.js';
import { ArrayWalk } from './array-walk.js';
import { KeyWalk, type Collection } from './key-walk.js';
import type { Method, Methods } from './natives.js';

/** The answer of the callback that makes each method leave early. */
export type Exit = 'never' | 'truthy' | 'falsy';

export function walkArray(
  method: Method,
  array: unknown[],
  args: unknown[],
  exit: Exit,
  site: SiteLabel,
  entry: Entry,
): unknown {
  const callback = args[0] as Method;
  if (typeof callback !== 'function') return Reflect.apply(method, array, args);
  const walk = new ArrayWalk(site);
  const bound = array.length;
  let answer: unknown = exit === 'falsy';
  const watchful = function (
    this: unknown,
    element: unknown,
    index: number,
    self: unknown,
  ): unknown {
    walk.advance(index, bound, entry);
    walk.visit(array, index, element);
    return (answer = Reflect.apply(callback, this, [element, index, self]));
  };
  const result = method.call(array, watchful, args[1]);
  if (exit !== (answer ? 'truthy' : 'falsy')) walk.finish(bound, entry);
  return result;
}

export function reduceArray(
  method: Method,
  array: unknown[],
  args: unknown[],
  site: SiteLabel,
  entry: Entry,
): unknown {
  const callback = args[0] as Method;
  const walk = new ArrayWalk(site);
  const bound = array.length;
  if (typeof callback === 'function') {
    args[0] = (total: unknown, element: unknown, index: number, self: unknown): unknown => {
      walk.advance(index, bound, entry);
      walk.visit(array, index, element);
      return callback(total, element, index, self);
    };
  }
  const result = Reflect.apply(method, array, args);
  walk.finish(bound, entry);
  return result;
}

export function walkKeys(
  natives: Methods,
  collection: Collection,
  args: unknown[],
  site: SiteLabel,
  entry: Entry,
): unknown {
  const callback = args[0] as Method;
  if (typeof callback !== 'function') return Reflect.apply(natives.forEach, collection, args);
  const walk = new KeyWalk(collection, natives, site);
  const watchful = function (this: unknown, value: unknown, key: unknown, self: unknown): void {
    walk.step(key, entry);
    Reflect.apply(callback, this, [value, key, self]);
  };
  try {
    return natives.forEach.call(collection, watchful, args[1]);
  } finally {
    walk.end();
  }
}
