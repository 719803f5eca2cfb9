import type { Entry } from './trace.js';

/** The public member that the user is calling. */
export interface Call {
  readonly name: string;
  readonly entry: Entry;
}

const KEYS = new Map<string, PropertyKey>([
  ['for…of', Symbol.iterator],
  ['dispose', Symbol.dispose],
]);

/**
 * Finds a member from the library's own prototype, not from the instance: a user's subclass may
 * override it, and then the override is the user's code.
 */
export function callTo(prototype: object, name: string): Call {
  const key = KEYS.has(name) ? KEYS.get(name)! : name.replace(' =', '');
  let owner = prototype;
  while (!Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner);
  const { value, get, set } = Object.getOwnPropertyDescriptor(owner, key)!;
  return { name, entry: value ?? (name.endsWith('=') ? set : get) };
}
