import type { SiteLabel } from '../../../reports/trace.js';
import { getPrototypeOf, ITERATOR, type Method } from '../../support/intrinsics.js';
import { arrayMethodName, intercept, type Around } from '../../support/method-calls.js';
import { peek } from '../../support/values.js';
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
    this.advance(index, Infinity, this.next);
    const done = index >= subject.length;
    let value: unknown;
    if (!done) {
      value = view === 'keys' ? peek(subject, index) : subject[index];
      this.visit(subject, index, value);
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

/** For the method that gives a `for…of` its iterator. */
export function watchArrayIterator(method: Method, site: SiteLabel): Method {
  const name = arrayMethodName(method);
  const loop = name === 'values' ? values : name === 'entries' ? entries : name === 'keys' && keys;
  return loop && ARRAY_ITERATOR.next === nativeNext ? intercept(method, site, loop) : method;
}
