import type { SiteLabel } from '../../../reports/trace.js';
import { SafeWeakMap } from '../../support/safe-maps.js';
import { knownContentsOf } from '../../support/reactive-arrays.js';

/** A `splice`, `shift` or `unshift` that instrumented code made. */
export interface Edit {
  readonly time: number;
  readonly start: number;
  readonly removed: number;
  readonly inserted: number;
  readonly lengthBefore: number;
  site: SiteLabel;
  next: Edit | undefined;
}

/** An array's latest edits, oldest first. */
interface Log {
  first: Edit;
  last: Edit;
  size: number;
  /** The time of the newest edit that was dropped for room. */
  dropped: number;
}

const EDITS_KEPT = 64;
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

const logs = new SafeWeakMap<unknown[], Log>();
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
  // Emptying an array moves nothing, and starting its log costs more than the edit itself.
  if (removed === lengthBefore && inserted === 0) return noteTruncation();
  const time = (clock.lastEdit = ++clock.now);
  clock.gap = removed > inserted ? start + inserted : -1;
  const edit: Edit = { time, start, removed, inserted, lengthBefore, site, next: undefined };
  const log = logs.get(array);
  if (log === undefined)
    return void logs.set(array, { first: edit, last: edit, size: 1, dropped: 0 });
  log.last = log.last.next = edit;
  if (log.size < EDITS_KEPT) return void log.size++;
  log.dropped = log.first.time;
  log.first = log.first.next!;
}

/** The first edit after `time`, and whether it and those that follow it are all there were. */
export function editsSince(
  array: unknown[],
  time: number,
): { first: Edit; areAll: boolean } | undefined {
  const log = logs.get(array);
  if (log === undefined || log.last.time <= time) return undefined;
  let { first } = log;
  while (first.time <= time) first = first.next!;
  return { first, areAll: log.dropped <= time };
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
function logOverwrite(written: unknown[], index: number, site: SiteLabel): void {
  const array = knownContentsOf(written);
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
