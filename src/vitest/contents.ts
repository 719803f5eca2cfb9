/** A container as a test sees it. It may come from another copy of this library. */
export interface Contents extends Iterable<unknown> {
  readonly [Symbol.toStringTag]: string;
  /** An array or a string where order counts, a `Set` or `Map` where it does not. */
  readonly contents: unknown;
}

export function isContainer(value: unknown): value is Contents {
  if (typeof value !== 'object' || value === null) return false;
  return Object.hasOwn(value, 'contents') && '$snapshot' in value;
}

export function isUnordered(contents: unknown): boolean {
  return typeof contents === 'object' && !Array.isArray(contents);
}

export function keyOf(container: Contents, element: unknown): unknown {
  return container[Symbol.toStringTag].endsWith('Map') ? (element as unknown[])[0] : element;
}

function sortText(element: unknown): string {
  try {
    return (
      JSON.stringify(element, (_, part) => (typeof part === 'bigint' ? `${part}` : part)) ?? ''
    );
  } catch {
    return '';
  }
}

/** The kind and the elements as plain data for a diff, sorted where their order means nothing. */
export function picture(container: Contents): object {
  const { contents, ...fields } = container;
  const kind = container[Symbol.toStringTag];
  if (!isUnordered(contents)) return { ...fields, [kind]: contents };
  const { compare } = new Intl.Collator('en', { numeric: true });
  const sorted = [...container]
    .map((element) => ({ element, text: sortText(element) }))
    .sort((a, b) => compare(a.text, b.text));
  return { ...fields, [kind]: sorted.map(({ element }) => element) };
}
