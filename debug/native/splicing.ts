import { reportAt } from '../reports/report.js';
import type { Entry, SiteLabel } from '../reports/trace.js';
import { spliceNotFound } from './native-problems.js';
import { logEdit } from './array-edits.js';
import type { Method } from './natives.js';

/** An array's latest search, if that found nothing. It stands until the length changes. */
const misses = new WeakMap<unknown[], { length: number; site: SiteLabel }>();

export function search(
  method: Method,
  array: unknown[],
  args: unknown[],
  site: SiteLabel,
): unknown {
  const index = Reflect.apply(method, array, args);
  if (index === -1) misses.set(array, { length: array.length, site });
  else misses.delete(array);
  return index;
}

function checkNotFound(array: unknown[], args: unknown[], site: SiteLabel, entry: Entry): void {
  const miss = misses.get(array);
  const removes =
    array.length > 0 && (args.length === 1 || (typeof args[1] === 'number' && args[1] >= 1));
  if (removes && miss?.length === array.length)
    reportAt(site, spliceNotFound(array.at(-1), miss.site), entry);
}

/** `isComputed` is false where the start is a constant, which cannot come from a search. */
export function splice(
  method: Method,
  array: unknown[],
  args: unknown[],
  isComputed: boolean,
  site: SiteLabel,
  entry: Entry,
): unknown {
  if (isComputed && args[0] === -1) checkNotFound(array, args, site, entry);
  const { length } = array;
  const result = Reflect.apply(method, array, args);
  // Converting an object a second time would call its valueOf again.
  if (typeof args[0] === 'object' && args[0] !== null) return result;
  const relative = Math.trunc(Number(args[0])) || 0;
  const start = relative < 0 ? Math.max(0, length + relative) : Math.min(relative, length);
  const inserted = Math.max(0, args.length - 2);
  logEdit(array, start, length + inserted - array.length, inserted, length, site);
  return result;
}

/** `shift` or `unshift`. */
export function editFront(
  method: Method,
  array: unknown[],
  args: unknown[],
  site: SiteLabel,
): unknown {
  const { length } = array;
  const result = Reflect.apply(method, array, args);
  const growth = array.length - length;
  logEdit(array, 0, Math.max(0, -growth), Math.max(0, growth), length, site);
  return result;
}
