export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** The facade that stands in for a collection during one instrumented call. */
export type Methods = Record<PropertyKey, Method>;

const verdicts = new WeakMap<object, boolean>();

/**
 * Whether `method` is the engine's own `expected`, so that its behaviour is known. That of another
 * realm counts; an override, a polyfill or a spy does not.
 */
export function isNative(method: unknown, expected: CallableFunction): method is Method {
  if (method === expected) return true;
  if (typeof method !== 'function') return false;
  let isBuiltIn = verdicts.get(method);
  if (isBuiltIn === undefined) {
    isBuiltIn = /^function \w+\(\) \{\s*\[native code\]/.test(
      Function.prototype.toString.call(method),
    );
    verdicts.set(method, isBuiltIn);
  }
  return isBuiltIn && method.name === expected.name;
}

/** Taken at load, so that a later patch of the user's is seen as an override. */
function snapshotMethods(prototype: object): Methods {
  const methods: Methods = {};
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof value === 'function') methods[name] = value;
  }
  return { ...methods };
}

export const ARRAY = snapshotMethods(Array.prototype);
export const MAP = snapshotMethods(Map.prototype);
export const SET = snapshotMethods(Set.prototype);

/** Calls what was found under `name`, with the engine's kind of error if that is no function. */
export function invoke(method: unknown, target: unknown, args: unknown[], name: string): unknown {
  if (typeof method !== 'function') throw new TypeError(`${name} is not a function`);
  return Reflect.apply(method, target, args);
}

const typedArrayName = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(Int8Array.prototype),
  Symbol.toStringTag,
)!.get!;

/** `'Uint8Array'` and the like; nothing for a `DataView` or any other value. */
export function typedKindOf(value: unknown): string | undefined {
  return typedArrayName.call(value);
}
