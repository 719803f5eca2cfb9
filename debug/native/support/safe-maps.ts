// Maps that a program's spy cannot see. The host uses them too, and needs none of the other intrinsics.

/** A subclass with copies of the methods, which no later patch of the base reaches. */
function sealed<Type extends new () => object>(Base: Type): Type {
  const Sealed = class extends (Base as new () => object) {
    // The default one would spread its arguments.
    constructor() {
      super();
    }
  };
  for (const key of Reflect.ownKeys(Base.prototype))
    Reflect.defineProperty(
      Sealed.prototype,
      key,
      Reflect.getOwnPropertyDescriptor(Base.prototype, key)!,
    );
  return Sealed as Type;
}

export const SafeMap = sealed(Map);
export const SafeWeakMap = sealed(WeakMap);
