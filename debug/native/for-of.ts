import { Loop } from '../../containers/loop.js';
import type { SiteLabel } from '../reports/trace.js';
import { ArrayWalk } from './array-walk.js';
import { KeyWalk, nativesOf, type Collection } from './key-walk.js';
import { ARRAY, invoke, isNative, MAP, type Methods } from './natives.js';

type View = 'keys' | 'values' | 'entries';

/** Reads the length and then the element on each step, as the array's own iterator does. */
class ArrayLoop extends ArrayWalk implements IterableIterator<unknown> {
  private index = 0;

  constructor(
    private readonly subject: unknown[],
    private readonly view: View,
    site: SiteLabel,
  ) {
    super(site);
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<unknown> {
    const { subject, view } = this;
    const index = this.index++;
    this.advance(index, Infinity, this.next);
    const done = index >= subject.length;
    let value: unknown;
    if (!done) {
      value = subject[index];
      this.visit(subject, index, value);
      if (view !== 'values') value = view === 'keys' ? index : [index, value];
    }
    return { done, value } as IteratorResult<unknown>;
  }
}

class KeyLoop extends Loop<unknown> {
  private readonly source: Iterator<unknown>;
  private readonly walk: KeyWalk;
  /** Whether `source` yields entries, since a map's values alone do not tell the keys. */
  private readonly readsEntries: boolean;

  constructor(
    collection: Collection,
    natives: Methods,
    private readonly view: View,
    site: SiteLabel,
  ) {
    super();
    this.readsEntries = view === 'entries' || (view === 'values' && natives === MAP);
    this.source = (this.readsEntries ? natives.entries : natives.keys).call(
      collection,
    ) as Iterator<unknown>;
    this.walk = new KeyWalk(collection, natives, site);
  }

  next(): IteratorResult<unknown> {
    const result = this.source.next();
    if (result.done) return this.return();
    this.walk.step(this.readsEntries ? (result.value as unknown[])[0] : result.value, this.next);
    if (this.readsEntries && this.view === 'values') result.value = (result.value as unknown[])[1];
    return result;
  }

  return(): IteratorResult<unknown> {
    this.walk.end();
    return { done: true, value: undefined };
  }
}

/** For `for (… of subject)`. All but a native array, map or set comes back as it is. */
export function forOf(subject: unknown, site: SiteLabel): unknown {
  if (Array.isArray(subject)) {
    return isNative(subject[Symbol.iterator], ARRAY.values)
      ? new ArrayLoop(subject, 'values', site)
      : subject;
  }
  const natives = nativesOf(subject);
  if (natives === undefined) return subject;
  const view = natives === MAP ? 'entries' : 'values';
  const collection = subject as Collection;
  return collection[Symbol.iterator] === (natives[view] as unknown)
    ? new KeyLoop(collection, natives, view, site)
    : subject;
}

/** For `for await`, which prefers a subclass's asynchronous iterator. */
export function forAwait(subject: unknown, site: SiteLabel): unknown {
  const isCollection = Array.isArray(subject) || nativesOf(subject) !== undefined;
  return isCollection && !(Symbol.asyncIterator in (subject as object))
    ? forOf(subject, site)
    : subject;
}

/** For `for (… of subject.keys())` and its kin. */
export function forOfView(subject: unknown, view: View, site: SiteLabel): unknown {
  const method = (subject as Methods)[view];
  if (Array.isArray(subject) && isNative(method, ARRAY[view]))
    return new ArrayLoop(subject, view, site);
  const natives = nativesOf(subject);
  if (natives?.[view] === method && natives)
    return new KeyLoop(subject as Collection, natives, view, site);
  return invoke(method, subject, [], view);
}
