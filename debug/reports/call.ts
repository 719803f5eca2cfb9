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

const known = new WeakMap<object, Map<string, Call>>();

/**
 * Finds a member from the library's own prototype, not from the instance: a user's subclass may
 * override it, and then the override is the user's code.
 */
export function callTo(prototype: object, name: string): Call {
  let calls = known.get(prototype);
  if (!calls) known.set(prototype, (calls = new Map()));
  let call = calls.get(name);
  if (!call) calls.set(name, (call = findCall(prototype, name)));
  return call;
}

function findCall(prototype: object, name: string): Call {
  const key = KEYS.has(name) ? KEYS.get(name)! : name.replace(' =', '');
  let owner = prototype;
  while (!Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner);
  const { value, get, set } = Object.getOwnPropertyDescriptor(owner, key)!;
  return { name, entry: value ?? (name.endsWith('=') ? set : get) };
}
