import type { SiteLabel } from '../../../reports/trace.js';
import { Handover } from '../../support/consumers.js';
import { getPrototypeOf, ITERATOR, type Method } from '../../support/intrinsics.js';
import { arrayMethodName, intercept, type Around } from '../../support/method-calls.js';
import { builtInName, isArray, peek } from '../../support/values.js';
import { ArrayWalk } from './array-walk.js';

type View = 'keys' | 'values' | 'entries';

const ARRAY_ITERATOR = getPrototypeOf([].values()) as Iterator<unknown>;
const { next: nativeNext } = ARRAY_ITERATOR;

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

/** For the subject of a `for…of`. A proxy may pass, as the loop reads no more than the engine would. */
export function watchArrayLoop(iterable: unknown, site: SiteLabel): unknown {
  if (!(iterable instanceof Handover)) return iterable;
  const { subject, method } = iterable;
  const isNative =
    isArray(subject) && builtInName(method) === 'values' && ARRAY_ITERATOR.next === nativeNext;
  return isNative ? new ArrayLoop(subject, 'values', site) : iterable;
}

/** For `keys()`, `values()` and `entries()`, where a `for…of` runs over them. */
export function watchArrayIterator(method: Method, site: SiteLabel): Method {
  const name = arrayMethodName(method);
  const loop = name === 'values' ? values : name === 'entries' ? entries : name === 'keys' && keys;
  return loop && ARRAY_ITERATOR.next === nativeNext ? intercept(method, site, loop) : method;
}
