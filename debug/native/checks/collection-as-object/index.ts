// `collection-as-object`: brackets, `in` and `length` where a collection's own members were meant.
import { Container } from '../../../../containers/container.js';
import { isDependency } from '../../../reports/dependencies.js';
import { host } from '../../../reports/host.js';
import { reportAt } from '../../../reports/report.js';
import type { Entry, SiteLabel } from '../../../reports/trace.js';
import {
  getPrototypeOf,
  isInteger,
  isPrototypeOf,
  min,
  ownKeys,
} from '../../support/intrinsics.js';
import { contentsOf } from '../../support/reactive-arrays.js';
import { isArray, isObject, peek } from '../../support/values.js';
import { kindOf } from '../key-loops/collections.js';
import { entriesByForIn, entryByIn, entryRead, entryWritten, lengthRead } from './wording.js';

const MAP = Map.prototype;
const SET = Set.prototype;
const WEAK_MAP = WeakMap.prototype;
const ARRAY = Array.prototype;
const CONTAINER = Container.prototype;
const LONGEST_SEARCH = 1000;

/** The prototype of an object that is some kind of collection. */
function classOf(value: unknown): object | undefined {
  if (typeof value !== 'object' || value === null || host.isProxy?.(value)) return undefined;
  try {
    const isCollection =
      isPrototypeOf(MAP, value) ||
      isPrototypeOf(SET, value) ||
      isPrototypeOf(WEAK_MAP, value) ||
      isPrototypeOf(CONTAINER, value);
    return isCollection ? getPrototypeOf(value)! : undefined;
  } catch {
    return undefined;
  }
}

function containerName(value: unknown): string | undefined {
  return isPrototypeOf(CONTAINER, value as object)
    ? (value as Container<unknown>)[Symbol.toStringTag]
    : undefined;
}

/** Symbols and names such as `_id` are how a library keeps notes on any object. */
function isDataKey(key: unknown): boolean {
  if (typeof key !== 'string') return typeof key === 'number' || isObject(key);
  return key[0] !== '_' && key[0] !== '$' && key[0] !== '@';
}

/** Our containers are not asked for a key, since that would call the user's hash or comparator. */
function isEntryOfContainer(name: string, object: object, key: unknown, site: SiteLabel): boolean {
  const isKeyed = /Map$|Set$/.test(name);
  if (!(typeof key === 'number' || (isKeyed && isDataKey(key)))) return false;
  // Generic code, such as a printer's, probes whatever it is given.
  return !(object as Container<unknown>).isEmpty && !isDependency(site);
}

/** For `object[key]`, where that gave `undefined`. */
export function checkBracketRead(
  object: unknown,
  key: unknown,
  site: SiteLabel,
  entry: Entry,
): void {
  const prototype = classOf(object);
  if (prototype === undefined) return;
  const kind = prototype === MAP || prototype === SET ? kindOf(object) : undefined;
  const name = kind?.name ?? containerName(object);
  if (name === undefined || (!isObject(key) && (key as string) in (object as object))) return;
  const isEntry = kind
    ? kind.has(object as object, key) ||
      (prototype === SET &&
        isInteger(key) &&
        (key as number) >= 0 &&
        (key as number) < kind.sizeOf(object) &&
        !host.shielded(() => isDependency(site)))
    : host.shielded(() => isEntryOfContainer(name, object as object, key, site));
  if (isEntry) reportAt(site, entryRead(name, key), entry);
}

/** For `object[key] = …`, where the object is no array. */
export function checkBracketWrite(
  object: unknown,
  key: unknown,
  site: SiteLabel,
  entry: Entry,
): void {
  const prototype = classOf(object);
  if (prototype === undefined) return;
  const isNative = prototype === MAP || prototype === SET || prototype === WEAK_MAP;
  // A checked container reports a write at a number by itself.
  if (!isNative && (typeof key === 'number' || containerName(object) === undefined)) return;
  if (!isDataKey(key) || (!isObject(key) && (key as string) in (object as object))) return;
  // A set may be given an array's methods, to stand in for one.
  if (prototype === SET && typeof key === 'string' && key in ARRAY) return;
  const name = (object as Container<unknown>)[Symbol.toStringTag];
  if (isNative || host.shielded(() => /Map$|Set$/.test(name) && !isDependency(site)))
    reportAt(site, entryWritten(name, key), entry);
}

function isElementOf(array: unknown[], key: unknown, isLiteral: boolean): boolean {
  // `n in memo` asks about an index, whatever numbers the array holds.
  if (!isLiteral && !isObject(key) && +(key as number) === +(key as number)) return false;
  for (let index = min(array.length, LONGEST_SEARCH); index-- > 0;)
    if (peek(array, index) === key) return true;
  return false;
}

function judgeIn(key: unknown, object: unknown, site: SiteLabel, isLiteral: boolean): void {
  if (typeof key === 'symbol' || typeof key === 'bigint' || key === undefined) return;
  let name: string | undefined;
  if (isArray(object)) {
    const array = contentsOf(object);
    name = array && isElementOf(array, key, isLiteral) ? 'Array' : undefined;
  } else if (classOf(object) !== undefined) {
    const kind = kindOf(object);
    const container = kind ? undefined : containerName(object);
    if (kind?.has(object as object, key)) name = kind.name;
    else if (
      container &&
      host.shielded(() => isEntryOfContainer(container, object as object, key, site))
    )
      name = container;
  }
  if (name) reportAt(site, entryByIn(name, key), calls.checkIn);
}

function judgeLength(object: unknown, site: SiteLabel, isMaker?: boolean): void {
  const name = classOf(object) && (containerName(object) ?? (isMaker && kindOf(object)?.name));
  if (name) reportAt(site, lengthRead(name), calls.checkLength);
}

export const calls = {
  /** Surrounds `key in object`. */
  checkIn(
    isIn: boolean,
    key: unknown,
    object: unknown,
    site: SiteLabel,
    isLiteral = false,
  ): boolean {
    if (!isIn) judgeIn(key, object, site, isLiteral);
    return isIn;
  },
  /** Surrounds `object.length`. Generic code may ask a `Map`, unless its own file `isMaker` of it. */
  checkLength<T>(object: unknown, length: T, site: SiteLabel, isMaker?: boolean): T {
    if (length === undefined) judgeLength(object, site, isMaker);
    return length;
  },
  /** Surrounds the subject of a `for…in`. */
  checkForIn<T>(object: T, site: SiteLabel): T {
    const kind = kindOf(object);
    if (kind && kind.sizeOf(object) > 0 && ownKeys(object as object).length === 0)
      reportAt(site, entriesByForIn(kind.name), calls.checkForIn);
    return object;
  },
};
