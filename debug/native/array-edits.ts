import type { SiteLabel } from '../reports/trace.js';

/** A `splice`, `shift` or `unshift` that instrumented code made. */
export interface Edit {
  readonly time: number;
  readonly start: number;
  readonly removed: number;
  readonly inserted: number;
  readonly lengthBefore: number;
  readonly site: SiteLabel;
}

const EDITS_KEPT = 32;
const INDEX_CLASSES = 63;

/**
 * Loops do not register with their arrays, which would cost every loop something. A loop notes the
 * time instead, and reads its array's log only if an edit was made anywhere since.
 */
export const clock = {
  now: 0,
  lastEdit: 0,
  lastTruncation: 0,
  /** Where the latest edit closed a gap, or -1. */
  gap: -1,
};

const logs = new WeakMap<unknown[], Edit[]>();
const lastWrites = new Float64Array(INDEX_CLASSES + 1);

export function logEdit(
  array: unknown[],
  start: number,
  removed: number,
  inserted: number,
  lengthBefore: number,
  site: SiteLabel,
): void {
  if (removed === 0 && inserted === 0) return;
  const time = (clock.lastEdit = ++clock.now);
  clock.gap = removed > inserted ? start + inserted : -1;
  const edit = { time, start, removed, inserted, lengthBefore, site };
  const log = logs.get(array);
  if (log === undefined) logs.set(array, [edit]);
  else if (log.push(edit) >= 2 * EDITS_KEPT) log.splice(0, EDITS_KEPT);
}

/** The edits after `time`, and whether those are surely all of them. */
export function editsSince(
  array: unknown[],
  time: number,
): { edits: Edit[]; areAll: boolean } | undefined {
  const log = logs.get(array);
  if (log === undefined || log[log.length - 1].time <= time) return undefined;
  const edits = log.filter((edit) => edit.time > time);
  return { edits, areAll: edits.length < log.length || log.length < EDITS_KEPT };
}

/**
 * Notes a write, which moves no element. It goes by the index alone, which is cheap and errs
 * towards silence. Reading `length` would subscribe a reactive effect to the array that it writes.
 */
export function noteWrite(array: unknown[], index: number, site: SiteLabel): void {
  lastWrites[index & INDEX_CLASSES] = clock.now + 1;
  if (index === clock.gap) logOverwrite(array, index, site);
}

/** In `a.splice(i, 1); a[i] = merged`, what moved down is replaced and so cannot be missed. */
function logOverwrite(array: unknown[], index: number, site: SiteLabel): void {
  if (logs.has(array)) logEdit(array, index, 1, 1, array.length, site);
}

/** Notes a `pop` or a change of `length`, of whichever array. */
export function noteTruncation(): void {
  clock.lastTruncation = clock.now + 1;
}

/** Whether instrumented code may have changed what is at `index` without moving anything. */
export function mayBeTouchedSince(index: number, time: number): boolean {
  return lastWrites[index & INDEX_CLASSES] > time || clock.lastTruncation > time;
}
