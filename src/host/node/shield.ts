// We load files and report in the middle of the program's tests, with its mocks in place. Taking
// what we need at start-up would not cover our dependencies, so the mocks are lifted while we work.
import { builtin } from './builtins.js';

interface Snapshot {
  readonly owner: object;
  readonly keys: PropertyKey[];
  readonly descriptors: (PropertyDescriptor | undefined)[];
  /** For a prototype, where even an added property changes what our code does. */
  readonly known: Record<PropertyKey, true> | undefined;
}

interface Lifted {
  readonly owner: object;
  readonly key: PropertyKey;
  readonly mock: PropertyDescriptor | undefined;
  readonly next: Lifted | undefined;
}

const { defineProperty, deleteProperty, getOwnPropertyDescriptor, ownKeys, setPrototypeOf } =
  Reflect;
const { is } = Object;

const GLOBALS =
  'process Buffer URL TextDecoder Date JSON Math Object Array String Number RegExp Map Set WeakMap Uint8Array Int32Array';
const PROCESS_MEMBERS = 'cwd env platform arch getBuiltinModule dlopen report';

/** Node has accessors for these globals, whose descriptors stay the same when they are set. */
const settable: { key: string; value: unknown }[] = [];
const snapshots: Snapshot[] = [];
let isShielded = false;

function remember(owner: object, keys: PropertyKey[] = ownKeys(owner), isClosed = false): void {
  const known = isClosed ? Object.create(null) : undefined;
  if (known) for (const key of keys) known[key] = true;
  snapshots.push({
    owner,
    keys,
    descriptors: keys.map((key) => getOwnPropertyDescriptor(owner, key)),
    known,
  });
}

/** One of Node's own bindings, unless asking would warn or is forbidden. */
export function nodeBinding(name: string): Record<string, unknown> | undefined {
  const { binding } = process as { binding?(name: string): Record<string, unknown> };
  try {
    return binding?.name === 'binding' ? binding(name) : undefined;
  } catch {
    return undefined;
  }
}

/** Notes how things are before the program starts. Only the first call counts. */
export function raiseShield(): void {
  if (snapshots.length > 0) return;
  const iterators = [[].values(), new Map().keys(), new Set().keys()].map(Object.getPrototypeOf);
  for (const type of [Object, Array, String, RegExp, Function, Map, Set, WeakMap, WeakSet])
    remember(type.prototype, undefined, true);
  for (const owner of [Object, Array, Number, Math, JSON, Reflect, Date, Buffer, ...iterators])
    remember(owner);
  const Module = builtin('module') as unknown as { prototype: object; _extensions?: object };
  for (const owner of [
    builtin('fs'),
    builtin('path'),
    builtin('url'),
    Module._extensions,
    nodeBinding('fs'),
  ])
    if (owner) remember(owner);
  remember(Module, ['_load', '_resolveFilename', 'createRequire']);
  remember(Module.prototype, ['require', 'load']);
  settable.push({ key: 'process', value: process }, { key: 'Buffer', value: Buffer });
  remember(globalThis, GLOBALS.split(' '));
  remember(process, PROCESS_MEMBERS.split(' '));
}

function put(owner: object, key: PropertyKey, descriptor: PropertyDescriptor | undefined): void {
  if (!descriptor) return void deleteProperty(owner, key);
  // Nothing that was added to `Object.prototype` may be taken for part of it.
  setPrototypeOf(descriptor, null);
  defineProperty(owner, key, descriptor);
}

function liftMocks(
  { owner, keys, descriptors, known }: Snapshot,
  next?: Lifted,
): Lifted | undefined {
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const original = descriptors[index];
    const mock = getOwnPropertyDescriptor(owner, key);
    if (is(mock?.value, original?.value) && mock?.get === original?.get) continue;
    next = { owner, key, mock, next };
    put(owner, key, original);
  }
  const present = known ? ownKeys(owner) : [];
  for (let index = 0; index < present.length; index++) {
    const key = present[index];
    if (known![key]) continue;
    next = { owner, key, mock: getOwnPropertyDescriptor(owner, key), next };
    put(owner, key, undefined);
  }
  return next;
}

function swapGlobal(key: string, value: unknown): unknown {
  const before: unknown = Reflect.get(globalThis, key);
  if (before !== value) Reflect.set(globalThis, key, value);
  return before;
}

/** Runs `action` with the language and Node's modules as they were at start-up. */
export function shielded<R>(action: () => R): R {
  if (isShielded) return action();
  let lifted: Lifted | undefined;
  for (let index = 0; index < snapshots.length; index++)
    lifted = liftMocks(snapshots[index], lifted);
  const globals = settable.map(({ key, value }) => swapGlobal(key, value));
  isShielded = true;
  try {
    return action();
  } finally {
    isShielded = false;
    settable.forEach(({ key }, index) => swapGlobal(key, globals[index]));
    for (; lifted; lifted = lifted.next) put(lifted.owner, lifted.key, lifted.mock);
  }
}
