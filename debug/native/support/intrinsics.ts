// The language's own functions, taken at load: a program's spy must see the program's calls only.
// For the same reason, a check that finds nothing spreads no array and calls none of its methods.

export type Method = (this: unknown, ...args: unknown[]) => unknown;

export const { apply, defineProperty, getOwnPropertyDescriptor, getPrototypeOf, ownKeys } = Reflect;
export const { hasOwn, is } = Object;
export const { max, min, trunc } = Math;
export const { isInteger } = Number;
export const { isView } = ArrayBuffer;
export const { iterator: ITERATOR, asyncIterator: ASYNC_ITERATOR } = Symbol;
export const ARRAY_ITERATOR = getPrototypeOf([].values()) as Iterator<unknown>;

/** Only ever read, to recognise the values of Node and of reactive libraries. */
// eslint-disable-next-line no-restricted-globals
export const realm: object = globalThis;

export const { bind, call } = Function.prototype;

/** `method` as a function that takes its `this` first. It adds no frame to the stack. */
export function uncurry<This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
): (self: This, ...args: Args) => Result {
  return apply(bind, call, [method]);
}

export const callWith = uncurry(call) as (
  method: unknown,
  self: unknown,
  ...args: unknown[]
) => unknown;
export const indexInText = uncurry(String.prototype.indexOf);
export const sliceText = uncurry(String.prototype.slice);
export const isPrototypeOf = uncurry(Object.prototype.isPrototypeOf);
/** A fraction of the cost of a descriptor. It looks along the prototypes too. */
export const lookUpGetter = uncurry(
  (Object.prototype as { __lookupGetter__(key: PropertyKey): unknown }).__lookupGetter__,
);
export const matchOf = uncurry(RegExp.prototype.exec);

export function getterOf<Result>(prototype: object, key: PropertyKey): (self: unknown) => Result {
  return uncurry<unknown, [], Result>(
    getOwnPropertyDescriptor(prototype, key)!.get as () => Result,
  );
}
