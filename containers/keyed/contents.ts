import { defaultCompare, isTie, type Comparator } from '../support/compare.js';
import { sameValueZero } from '../support/same-value-zero.js';
import type { InspectOptions, Show } from '../support/printing.js';
import { countNodes } from '../linked/linked-store.js';
import type { KeyedStore } from './keyed-store.js';

const ONE_LINE = 60;

/** Whether both hold the same keys, as `b` compares them, with the same values in any order. */
export function haveSameElements(a: KeyedStore, b: KeyedStore): boolean {
  const unmatched = new Map<unknown, Map<unknown, number>>();
  for (let node = a.next(a.end); node !== a.end; node = a.next(node)) {
    const first = b.find(a.keyAt(node));
    if (first === b.end) return false;
    if (!unmatched.has(first)) unmatched.set(first, tallyGroup(b, first));
    const tally = unmatched.get(first)!;
    const value = a.flavour.isMap ? a.valueAt(node) : undefined;
    const count = tally.get(value);
    if (!count) return false;
    tally.set(value, count - 1);
  }
  return a.size === b.size;
}

/** Whether both hold keys that tie, with the same values, in the same order. They have one size. */
export function haveSameSequence(
  a: KeyedStore,
  b: KeyedStore,
  compare: Comparator<unknown>,
): boolean {
  for (let x = a.next(a.end), y = b.next(b.end); x !== a.end; x = a.next(x), y = b.next(y)) {
    if (!isSameKey(a.keyAt(x), b.keyAt(y), compare)) return false;
    if (a.flavour.isMap && !sameValueZero(a.valueAt(x), b.valueAt(y))) return false;
  }
  return true;
}

function isSameKey(a: unknown, b: unknown, compare: Comparator<unknown>): boolean {
  // `<` converts text that it compares with a number, so 1 would tie with '1'.
  const isMixed = (typeof a === 'string') !== (typeof b === 'string');
  return !(isMixed && compare === defaultCompare) && isTie(compare, a, b);
}

function tallyGroup(store: KeyedStore, first: unknown): Map<unknown, number> {
  const last = store.flavour.isMulti ? store.equalRange(store.keyAt(first))[1] : store.next(first);
  if (!store.flavour.isMap) return new Map([[undefined, countNodes(store, first, last)]]);
  const tally = new Map<unknown, number>();
  for (let node = first; node !== last && store.holds(node); node = store.next(node)) {
    tally.set(store.valueAt(node), (tally.get(store.valueAt(node)) ?? 0) + 1);
  }
  return tally;
}

export function textOfElement(store: KeyedStore, element: unknown): string {
  return store.flavour.isMap ? (element as unknown[]).map(String).join(' => ') : String(element);
}

/** As Node prints a `Map` or `Set`, which could not hold equal keys. */
export function printKeyed(
  kind: string,
  store: KeyedStore,
  show: Show,
  options: InspectOptions,
): string {
  const items: string[] = [];
  const limit = Math.min(store.size, options.maxArrayLength ?? Infinity);
  for (let node = store.next(store.end); items.length < limit; node = store.next(node)) {
    const key = show(store.keyAt(node), 1);
    items.push(store.flavour.isMap ? `${key} => ${show(store.valueAt(node), 1)}` : key);
  }
  const more = store.size - items.length;
  if (more > 0) items.push(`... ${more} more item${more > 1 ? 's' : ''}`);

  const line = items.join(', ');
  const fits = line.length <= ONE_LINE && !line.includes('\n');
  const body = fits
    ? line && ` ${line} `
    : `\n${items.join(',\n')}`.replaceAll('\n', '\n  ') + '\n';
  return `${kind}(${store.size}) {${body}}`;
}
