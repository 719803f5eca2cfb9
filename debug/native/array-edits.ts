import type { SiteLabel } from '../violations/trace.js';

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
const LENGTH_CLASSES = 63;

/**
 * Loops do not register with their arrays, which would cost every loop something. A loop notes the
 * time instead, and reads its array's log only if an edit was made anywhere since.
 */
export const clock = { now: 0, lastEdit: 0 };

const logs = new WeakMap<unknown[], Edit[]>();
const lastTouches = new Float64Array(LENGTH_CLASSES + 1);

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
 * Notes a write, a `pop` or a change of `length`, which move no element. It goes by the array's
 * length, not its identity: that is cheap, retains nothing, and errs towards silence.
 */
export function noteTouch(length: number): void {
  lastTouches[length & LENGTH_CLASSES] = clock.now + 1;
}

export function mayBeTouchedSince(length: number, time: number): boolean {
  return lastTouches[length & LENGTH_CLASSES] > time;
}
