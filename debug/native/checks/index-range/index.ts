// `index-out-of-range` and `array-hole`. These run on every computed write, so each decides the
// common case in a line.
import { reportAt } from '../../../reports/report.js';
import type { Entry, SiteLabel } from '../../../reports/trace.js';
import { hasOwn, isInteger, isView } from '../../support/intrinsics.js';
import { SafeWeakMap } from '../../support/safe-maps.js';
import {
  isArray,
  isObject,
  isPlainArray,
  typedKindOf,
  typedLengthOf,
} from '../../support/values.js';
import { noteWrite } from '../array-loops/array-edits.js';
import { checkMissedWrite } from '../missed-search/index.js';
import { BARE, type IndexOrigin } from '../missed-search/origins.js';
import { checkDetached } from '../views/index.js';
import { arrayHole, indexOutside } from './wording.js';
import { checkBracketRead, checkBracketWrite } from '../collection-as-object/index.js';
import { contentsOf } from '../../support/reactive-arrays.js';

/** The latest `delete` or far write that made holes in an array. */
const holeMakers = new SafeWeakMap<unknown[], SiteLabel>();
/** The arrays that keep an entry under NaN on purpose, as a place for what has no key. */
const tables = new SafeWeakMap<unknown[], true>();

/** Surrounds the key of `object[key] = …`. Reading a typed array's element runs no code. */
function checkWrite<K>(object: unknown, key: K, site: SiteLabel, origin?: IndexOrigin): K {
  if (isView(object)) {
    if (typeof key === 'number' && (object as Uint8Array)[key] === undefined)
      checkViewIndex('write', object, key, site, checkWrite);
  } else if (isArray(object)) {
    if (typeof key === 'number' && key >>> 0 === key) noteWrite(object, key, site);
    else checkOddWrite(object, key, site, origin);
  } else if (origin !== BARE || isObject(key)) {
    checkBracketWrite(object, key, site, checkWrite);
  }
  return key;
}

/** An array may serve as a table with any number for a key, so few of these are surely wrong. */
function checkOddWrite(array: unknown[], key: unknown, site: SiteLabel, origin: IndexOrigin): void {
  // The keys of a `for…in` are strings.
  if (typeof key === 'string') noteWrite(array, +key, site);
  else if (key === -1) checkMissedWrite(array, origin, site, checkWrite);
  else if (key !== key && origin === true) tables.set(array, true);
  else if (key !== key && !tables.has(array)) reportOutside('write', array, NaN, site, checkWrite);
}

function reportOutside(
  access: 'read' | 'write',
  array: unknown[],
  index: number,
  site: SiteLabel,
  entry: Entry,
): void {
  reportAt(site, indexOutside(access, 'Array', index, contentsOf(array)?.length), entry);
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
  const length = typedLengthOf(view);
  if (!isIndexBelow(index, length))
    reportAt(site, indexOutside(access, kind, index, length), entry);
}

function isIndexBelow(index: number, length: number): boolean {
  return isInteger(index) && index >= 0 && index < length;
}

// Pedantic mode surrounds the keys with these.

function checkReadStrictly<K>(object: unknown, key: K, site: SiteLabel): K {
  if (!isArray(object)) checkBracketRead(object, key, site, checkReadStrictly);
  if (typeof key !== 'number') return key;
  if (isView(object)) checkViewIndex('read', object, key, site, checkReadStrictly);
  if (!isPlainArray(object)) return key;
  if (!isIndexBelow(key, object.length)) {
    reportOutside('read', object, key, site, checkReadStrictly);
  } else if (holeMakers.has(object) && !hasOwn(object, key)) {
    reportAt(site, arrayHole(key, holeMakers.get(object)!), checkReadStrictly);
  }
  return key;
}

function checkWriteStrictly<K>(object: unknown, key: K, site: SiteLabel, origin?: IndexOrigin): K {
  if (typeof key !== 'number' || !isArray(object)) return checkWrite(object, key, site, origin);
  if (!isIndexBelow(key, Infinity)) {
    if (!(key === -1 && checkMissedWrite(object, origin, site, checkWriteStrictly)))
      reportOutside('write', object, key, site, checkWriteStrictly);
    return key;
  }
  if (isPlainArray(object) && key > object.length) holeMakers.set(object, site);
  return checkWrite(object, key, site);
}

function noteDelete<K>(object: unknown, key: K, site: SiteLabel): K {
  const isIndex = typeof key === 'number' || typeof key === 'string';
  if (isIndex && isPlainArray(object) && isIndexBelow(+key, object.length))
    holeMakers.set(object, site);
  return key;
}

export const calls = { checkWrite, checkWriteStrictly, checkReadStrictly, noteDelete };
