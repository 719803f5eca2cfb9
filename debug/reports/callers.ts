import type { Site } from '../../containers/violation-error.js';
import { isDependency } from './dependencies.js';
import type { Frame } from './frame.js';
import { host } from './host.js';
import { captureTrace, framesOf, isUsers, keyOf, type Entry, type Trace } from './trace.js';

/** A package may be many calls deep by the time it commits a misuse. */
const FRAMES_SEARCHED = 100;
const CALLERS_SHOWN = 3;

/** A framework's build output, what a dev server adds to a page, and code that has no file. */
const NO_SOURCE =
  /(^|[\\/])\.(next|nuxt|svelte-kit)[\\/]|^(@vite\/|@id\/|\[|<|evalmachine\.|wasm:|eval at )/;

export function traceCallers(entry: Entry): Trace {
  return captureTrace(entry, FRAMES_SEARCHED);
}

export const isSameLine = (a: Site, b: Site): boolean =>
  a.line === b.line && host.shorten(a.file) === host.shorten(b.file);

const isOwn = (frame: Frame): boolean =>
  !isDependency(frame.file) && !frame.file.includes('/__vitest') && isUsers(frame);

/** The nearest calls in the user's own files that led to `used`, innermost first. */
export function callersOf(stack: Trace, used: Site): Site[] {
  const callers: Site[] = [];
  let isInnermost = !isDependency(used.file);
  for (const frame of framesOf(stack)) {
    if (callers.length === CALLERS_SHOWN) break;
    if (!isOwn(frame)) continue;
    const site = host.locate(frame);
    if (isDependency(site.file) || NO_SOURCE.test(site.file)) continue;
    // That frame is the function which holds `used`, and no caller of it.
    const isUse = isInnermost && host.shorten(site.file) === host.shorten(used.file);
    if (!isUse && ![used, ...callers].some((shown) => isSameLine(shown, site))) callers.push(site);
    isInnermost = false;
  }
  return callers;
}

/** Tells one calling line from another. */
export function callerKey(stack: Trace): string {
  const frame = framesOf(stack).find(isOwn);
  return frame ? keyOf(frame) : '';
}
