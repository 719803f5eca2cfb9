import { describeInModes, type Library, type Mode } from './modes.js';

const letter = (n: number): string => String.fromCharCode(97 + n);
const same = (n: number): number => n;

/** `element` turns a small integer into something that the kind can hold. */
const KINDS = [
  { label: 'Vector', name: 'Vector', element: same },
  { label: 'Float64 Vector', name: 'Vector', element: same, storage: Float64Array },
  { label: 'BigInt64 Vector', name: 'Vector', element: BigInt, storage: BigInt64Array },
  { label: 'BasicString', name: 'BasicString', element: letter },
];

function fixture(library: Library, mode: Mode, { name, element, storage }: (typeof KINDS)[number]) {
  const items = (...numbers: number[]) => numbers.map((n) => element(n));
  const from = (source?: Iterable<unknown>, options?: object) =>
    new library[name](source, { storage, ...options });
  const of = (...numbers: number[]) => from(items(...numbers));
  return { ...library, mode, name, element, items, from, of };
}

/** Runs `suite` for each kind of contiguous sequence, in each mode. */
export function describeSequences(
  modes: Mode[],
  suite: (sequence: ReturnType<typeof fixture>) => void,
): void {
  for (const kind of KINDS) {
    describeInModes(modes, kind.label, (library, mode) => suite(fixture(library, mode, kind)));
  }
}
