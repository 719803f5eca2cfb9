// A getter, a proxy or a conversion runs code of the user's that the transform did not see.
import { host } from '../../../reports/host.js';
import {
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  isView,
  min,
  ownKeys,
} from '../../support/intrinsics.js';
import { builtInName, isObject } from '../../support/values.js';

type Keys = readonly PropertyKey[];

const CONVERSIONS: Keys = ['valueOf', 'toString', Symbol.toPrimitive];
const DEEPEST = 4;
/** Without the names that are read, every property is a candidate, so the search is shallower. */
const DEEPEST_BLIND = 2;
const MOST_KEYS_BLIND = 64;

const BUILT_IN_PROTOTYPES: readonly unknown[] = [Object, Array, Date, Map, Set, RegExp].map(
  (type) => type.prototype,
);

function isBuiltInPrototype(owner: object): boolean {
  for (let index = 0; index < BUILT_IN_PROTOTYPES.length; index++)
    if (owner === BUILT_IN_PROTOTYPES[index]) return true;
  return false;
}

function hasOwnHiddenCode(
  owner: object,
  keys: Keys,
  reads: Keys | undefined,
  depth: number,
): boolean {
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (!hasOwn(owner, key)) continue;
    const { get, value } = getOwnPropertyDescriptor(owner, key)!;
    if (typeof value === 'function') {
      // A method that nothing names is not called.
      if ((reads || keys === CONVERSIONS) && !builtInName(value)) return true;
    } else if (get ? key !== '__proto__' : depth > 1 && hasHiddenCode(value, reads, depth - 1)) {
      return true;
    }
  }
  return false;
}

function hasHiddenCode(value: unknown, reads: Keys | undefined, depth: number): boolean {
  if (!isObject(value) || isView(value)) return false;
  let owner: object | null = value;
  for (; owner !== null && !isBuiltInPrototype(owner); owner = getPrototypeOf(owner)) {
    if (host.isProxy?.(owner)) return true;
    const keys = reads ?? ownKeys(owner);
    if (!reads && keys.length > MOST_KEYS_BLIND) return true;
    if (
      hasOwnHiddenCode(owner, keys, reads, depth) ||
      hasOwnHiddenCode(owner, CONVERSIONS, reads, 0)
    )
      return true;
  }
  return false;
}

/** Whether reading `reads` from any of the elements, or converting what that gives, might run code. */
export function runsHiddenCode(elements: unknown[], reads: Keys | undefined): boolean {
  const depth = reads ? min(reads.length + 1, DEEPEST + 1) : DEEPEST_BLIND;
  for (let index = 0; index < elements.length; index++)
    if (hasHiddenCode(elements[index], reads, depth)) return true;
  return false;
}
