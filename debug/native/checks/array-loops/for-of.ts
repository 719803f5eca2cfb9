import type { SiteLabel } from '../../../reports/trace.js';
import { ARRAY_ITERATOR, ITERATOR, type Method } from '../../support/intrinsics.js';
import { intercept, receiverOf, type Around } from '../../support/method-calls.js';
import { builtInName, isPlainArray, peek, type View } from '../../support/values.js';
import { ArrayWalk } from './array-walk.js';

const { next: nativeNext } = ARRAY_ITERATOR;
const { values: nativeValues } = Array.prototype;

/** Reads the length and then the element on each step, as the array's own iterator does. */
class ArrayLoop extends ArrayWalk implements Iterator<unknown> {
  private index = 0;

  constructor(
    private readonly subject: unknown[],
    private readonly view: View,
    site: SiteLabel,
  ) {
    super(site);
  }

  [ITERATOR](): this {
    return this;
  }

  next(): IteratorResult<unknown> {
    const { subject, view } = this;
    const index = this.index++;
    const { length } = subject;
    if (index > 0) this.advance(index, Infinity, this.next, length);
    const done = index >= length;
    let value: unknown;
    if (!done) {
      value = view === 'keys' ? peek(subject, index) : subject[index];
      this.visit(subject, index, value, length);
      if (view !== 'values') value = view === 'keys' ? index : [index, value];
    }
    return { done, value } as IteratorResult<unknown>;
  }
}

const looping =
  (view: View): Around =>
  ({ receiver, site }) =>
    new ArrayLoop(receiver, view, site);

const [values, entries, keys] = (['values', 'entries', 'keys'] as const).map(looping);

/** Nothing, unless `method` is the engine's own iterator of a plain array. */
export function arrayLoopOver(
  subject: unknown,
  method: Method,
  site: SiteLabel,
): object | undefined {
  const isNative =
    (method === nativeValues || builtInName(method) === 'values') &&
    isPlainArray(subject) &&
    ARRAY_ITERATOR.next === nativeNext;
  return isNative ? new ArrayLoop(subject, 'values', site) : undefined;
}

/** For `keys()`, `values()` and `entries()`, where a `for…of` runs over them. */
export function watchArrayIterator(method: Method, site: SiteLabel): Method {
  const name = isPlainArray(receiverOf(method)) ? builtInName(method) : undefined;
  const loop = name === 'values' ? values : name === 'entries' ? entries : name === 'keys' && keys;
  return loop && ARRAY_ITERATOR.next === nativeNext ? intercept(method, site, loop) : method;
}
