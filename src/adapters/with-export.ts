/** A copy of a CommonJS module's exports with one replaced. Compilers make them getters that cannot be set. */
export function withExport<Exports extends object>(
  exports: Exports,
  name: keyof Exports,
  value: unknown,
): Exports {
  return Object.create(Object.getPrototypeOf(exports), {
    ...Object.getOwnPropertyDescriptors(exports),
    [name]: { value, enumerable: true },
  });
}
