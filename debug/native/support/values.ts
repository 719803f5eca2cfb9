// Ways to look at the program's values that run none of its code.
import { host } from '../../reports/host.js';
import { rawTextOf } from './function-text.js';
import {
  getOwnPropertyDescriptor,
  getPrototypeOf,
  getterOf,
  hasOwn,
  isPrototypeOf,
  lookUpGetter,
  matchOf,
} from './intrinsics.js';
import { SafeWeakMap } from './safe-maps.js';

/** The three ways to iterate a collection. */
export type View = 'keys' | 'values' | 'entries';

const { isArray: isArrayOrThrow } = Array;

/** False for a revoked proxy, so that the program's own operation gets to fail. */
export function isArray(value: unknown): value is unknown[] {
  try {
    return isArrayOrThrow(value);
  } catch {
    return false;
  }
}

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** An array whose length can be read unobserved. A reactive one is known by its own `splice`. */
export function isPlainArray(value: unknown): value is unknown[] {
  if (!isArray(value)) return false;
  const { isProxy } = host;
  return isProxy ? !isProxy(value) : builtInName(value.splice) !== undefined;
}

/** An own element, unless a getter gives it. */
export function peek(array: unknown[], index: number): unknown {
  return hasOwn(array, index) && !lookUpGetter(array, index) ? array[index] : undefined;
}

const BUILT_IN = /^function (\w+)\(\) \{\s*\[native code\]/;
const builtInNames = new SafeWeakMap<object, string>();

const { forEach, map, indexOf, includes, slice, splice, shift, push } = Array.prototype;

/** The name of one of the engine's own functions, of any realm. An override or a spy has none. */
export function builtInName(method: unknown): string | undefined {
  // The commonest are spared the look-up.
  if (method === forEach) return 'forEach';
  if (method === map) return 'map';
  if (method === indexOf) return 'indexOf';
  if (method === includes) return 'includes';
  if (method === slice) return 'slice';
  if (method === push) return 'push';
  if (method === splice) return 'splice';
  if (method === shift) return 'shift';
  return typeof method === 'function' ? lookUpName(method) : undefined;
}

function lookUpName(method: object): string | undefined {
  let name = builtInNames.get(method);
  if (name === undefined)
    builtInNames.set(method, (name = matchOf(BUILT_IN, rawTextOf(method))?.[1] ?? ''));
  return name || undefined;
}

const TYPED_ARRAY = getPrototypeOf(Int8Array.prototype)!;

/** `'Uint8Array'` and the like; nothing for a `DataView` or any other value. */
export const typedKindOf = getterOf<string | undefined>(TYPED_ARRAY, Symbol.toStringTag);
export const typedLengthOf = getterOf<number>(TYPED_ARRAY, 'length');
export const typedOffsetOf = getterOf<number>(TYPED_ARRAY, 'byteOffset');
export const typedBufferOf = getterOf<ArrayBuffer>(TYPED_ARRAY, 'buffer');

/** `instanceof`, by the prototypes alone, and false for a proxy where the platform can tell one. */
export function inheritsFrom(value: unknown, prototype: object): boolean {
  if (typeof value !== 'object' || value === null || host.isProxy?.(value)) return false;
  try {
    return isPrototypeOf(prototype, value);
  } catch {
    return false;
  }
}

const CONVERSIONS = ['valueOf', 'toString', Symbol.toPrimitive] as const;
const { valueOf: plainValueOf } = Object.prototype;

/** Whether an object may have a way of its own to become a number, as a `Date` or a big number has. */
export function convertsByItself(object: object): boolean {
  for (let owner: object | null = object; owner !== null; owner = getPrototypeOf(owner)) {
    // A reactive object stands for a plain one, but cannot be asked.
    if (host.isProxy?.(owner)) return true;
    for (let index = 0; index < CONVERSIONS.length; index++) {
      const member = getOwnPropertyDescriptor(owner, CONVERSIONS[index]);
      const isPlain = index === 0 ? getPrototypeOf(owner) === null : builtInName(member?.value);
      if (member && member.value !== plainValueOf && !isPlain) return true;
    }
  }
  return false;
}
