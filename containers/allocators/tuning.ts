// Bad tuning is an error in every mode: an allocator built on it would corrupt memory.

export function refuseTuning(name: string, value: unknown, expected: string): never {
  const shown = typeof value === 'number' ? value : `of type ${typeof value}`;
  throw new RangeError(`${name} is ${shown}; it must be ${expected}`);
}

export function requireInteger(
  name: string,
  value: number,
  lowest: number,
  highest: number,
): number {
  if (Number.isInteger(value) && value >= lowest && value <= highest) return value;
  return refuseTuning(name, value, `an integer from ${lowest} to ${highest}`);
}

export function requirePowerOfTwo(
  name: string,
  value: number,
  lowest: number,
  highest: number,
): number {
  if (
    Number.isInteger(value) &&
    Number.isInteger(Math.log2(value)) &&
    value >= lowest &&
    value <= highest
  )
    return value;
  return refuseTuning(name, value, `a power of two from ${lowest} to ${highest}`);
}

export function requireCallback<F>(name: string, value: F): F {
  if (typeof value === 'function') return value;
  throw new TypeError(`${name} is of type ${typeof value}; it must be a function`);
}
