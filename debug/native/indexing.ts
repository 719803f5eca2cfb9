// These run on every computed access, so each decides the common case in a line.
import type { TypedArray } from '../../containers/allocators/allocator.js';
import { reportAt } from '../reports/report.js';
import type { Entry, SiteLabel } from '../reports/trace.js';
import { arrayHole, indexOutside } from './native-problems.js';
import { noteTruncation, noteWrite } from './array-edits.js';
import { typedKindOf } from './natives.js';
import { checkDetached } from './views.js';

/** The latest `delete` or far write that made holes in an array. */
const holeMakers = new WeakMap<unknown[], SiteLabel>();

export const isView = ArrayBuffer.isView;

/** Surrounds `object[key]`. Only an `undefined` can have come from a detached view. */
export function read<T>(object: unknown, value: T, site: SiteLabel): T {
  if (value === undefined) readNothing(object, site);
  return value;
}

function readNothing(object: unknown, site: SiteLabel): void {
  if (isView(object)) checkDetached(object, site, read);
}

/**
 * Surrounds the key of `object[key] = …`. A view's length is read at the site, where the engine
 * knows the view's type; for anything else it is `false`.
 */
export function write<K>(object: unknown, viewLength: number | false, key: K, site: SiteLabel): K {
  if (viewLength === false) {
    if (Array.isArray(object)) writeArray(object, key, site);
  } else if (typeof key === 'number' && !(key >>> 0 === key && key < viewLength)) {
    checkViewIndex('write', object, key, site, write);
  }
  return key;
}

function writeArray(array: unknown[], index: unknown, site: SiteLabel): void {
  if (typeof index !== 'number') {
    // The keys of a `for…in` are strings.
    if (typeof index === 'string') noteWrite(array, Number(index), site);
  } else if (index >>> 0 === index) {
    noteWrite(array, index, site);
  } else if (!(Number.isInteger(index) && index > 0)) {
    reportAt(site, indexOutside('write', 'Array', index, array.length), write);
  }
}

function checkViewIndex(
  access: 'read' | 'write',
  view: unknown,
  index: number,
  site: SiteLabel,
  entry: Entry,
): void {
  const kind = typedKindOf(view);
  if (!kind || checkDetached(view, site, entry)) return;
  const { length } = view as TypedArray;
  if (!isIndexBelow(index, length))
    reportAt(site, indexOutside(access, kind, index, length), entry);
}

function isIndexBelow(index: number, length: number): boolean {
  return Number.isInteger(index) && index >= 0 && index < length;
}

/** Surrounds the array of a `pop()` or of a change of `length`. */
export function truncated<T>(object: T): T {
  if (Array.isArray(object)) noteTruncation();
  return object;
}

// Pedantic mode surrounds the keys with these.

export function readStrictly<K>(object: unknown, key: K, site: SiteLabel): K {
  if (typeof key !== 'number') return key;
  if (isView(object)) checkViewIndex('read', object, key, site, readStrictly);
  if (!Array.isArray(object)) return key;
  if (!isIndexBelow(key, object.length)) {
    reportAt(site, indexOutside('read', 'Array', key, object.length), readStrictly);
  } else if (holeMakers.has(object) && !(key in object)) {
    reportAt(site, arrayHole(key, holeMakers.get(object)!), readStrictly);
  }
  return key;
}

export function writeStrictly<K>(
  object: unknown,
  viewLength: number | false,
  key: K,
  site: SiteLabel,
): K {
  if (Array.isArray(object) && typeof key === 'number' && key > object.length)
    holeMakers.set(object, site);
  return write(object, viewLength, key, site);
}

export function deleteStrictly<K>(object: unknown, key: K, site: SiteLabel): K {
  if (
    Array.isArray(object) &&
    typeof key !== 'object' &&
    isIndexBelow(Number(String(key)), object.length)
  )
    holeMakers.set(object, site);
  return key;
}
