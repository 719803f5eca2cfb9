// `iterator-spent`.
import { host } from '../../../reports/host.js';
import { reportAt } from '../../../reports/report.js';
import type { Entry, SiteLabel } from '../../../reports/trace.js';
import { Handover } from '../../support/consumers.js';
import type { Follower } from '../../support/followed-iterator.js';
import {
  ARRAY_ITERATOR,
  getOwnPropertyDescriptor,
  getPrototypeOf,
} from '../../support/intrinsics.js';
import { SafeWeakMap } from '../../support/safe-maps.js';
import { hasRoomToNest } from '../../support/method-calls.js';
import { builtInName, inheritsFrom, isArray, isPlainArray } from '../../support/values.js';
import { kindOf } from '../key-loops/collections.js';
import { iteratorSpent } from './wording.js';

/**
 * A `whole` pass takes all that there is. A `partial` one may stop early, and leave the rest to
 * another. A `shared` one pauses, and so may be one of several workers.
 */
export type PassKind = 'whole' | 'partial' | 'shared';

const ITERATOR_PROTOTYPE = getPrototypeOf(ARRAY_ITERATOR) as Iterable<unknown>;
const returnsItself = ITERATOR_PROTOTYPE[Symbol.iterator];

/** The whole pass that finished an iterator, or `null` if it has also been taken piecemeal. */
const finishers = new SafeWeakMap<object, SiteLabel | null>();

/** One of the program's own may fill up again, or start over. */
function hasBuiltInNext(iterator: object): boolean {
  let owner: object | null = iterator;
  for (; owner !== null && !host.isProxy?.(owner); owner = getPrototypeOf(owner)) {
    const next = getOwnPropertyDescriptor(owner, 'next');
    if (next) return builtInName(next.value) === 'next';
  }
  return false;
}

function endPass(iterator: object, sawAny: boolean, site: SiteLabel, entry: Entry): void {
  const finisher = finishers.get(iterator);
  if (finisher === null) return;
  if (sawAny && hasBuiltInNext(iterator)) finishers.set(iterator, site);
  else if (!sawAny && finisher) reportAt(site, iteratorSpent(finisher), entry);
}

class Pass implements Follower {
  private sawAny = false;

  constructor(
    private readonly iterator: object,
    private readonly site: SiteLabel,
  ) {}

  step({ done }: IteratorResult<unknown>, entry: Entry): void {
    if (done) endPass(this.iterator, this.sawAny, this.site, entry);
    this.sawAny = true;
  }
}

/** For the subject of a `for…of` or a spread. An array may come bare, and may be a proxy. */
function watchPass(iterable: unknown, site: SiteLabel, kind: PassKind): unknown {
  if (!isArray(iterable) && iterable instanceof Handover && iterable.method === returnsItself)
    startPass(iterable, site, kind);
  return iterable;
}

function startPass(iterable: Handover, site: SiteLabel, kind: PassKind): void {
  const iterator = iterable.subject as object;
  const finisher = finishers.get(iterator);
  if (finisher) {
    if (kind !== 'shared' || finisher !== site) reportAt(site, iteratorSpent(finisher), watchPass);
  } else if (kind === 'partial') {
    finishers.set(iterator, null);
  } else if (finisher === undefined && hasRoomToNest() && hasBuiltInNext(iterator)) {
    iterable.follow(new Pass(iterator, site));
  }
}

/** Surrounds `Array.from(source)`, `new Set(source)` or `new Map(source)`. */
function checkCollected<T>(collection: T, source: unknown, site: SiteLabel): T {
  if (isArray(source) || !inheritsFrom(source, ITERATOR_PROTOTYPE)) return collection;
  const size = isPlainArray(collection)
    ? collection.length
    : kindOf(collection)?.sizeOf(collection);
  if (size !== undefined) endPass(source as object, size > 0, site, checkCollected);
  return collection;
}

export const calls = { watchPass, checkCollected };
