// Surrounding the `a?.b` of `a?.b.sort()` with a call would end the chain there. So the transform
// writes `on(chained(optional(a)?.b, 'sort'))?.sort()`, which still throws if only `b` is missing.

/** No code of the user's runs between a short circuit and the `chained` that reads this. */
let didShortCircuit = false;

export function optional<T>(value: T): T {
  didShortCircuit = value === undefined || value === null;
  return value;
}

export function chained<T>(value: T, key: string): T {
  const wasCut = didShortCircuit;
  didShortCircuit = false;
  if ((value === undefined || value === null) && !wasCut) {
    throw new TypeError(`Cannot read properties of ${value} (reading '${key}')`);
  }
  return value;
}
