import type { Site } from '../../containers/violation-error.js';
import { parseFrame, toFrame, type CallSite, type Frame } from './frame.js';
import { host } from './host.js';

/** A function of this library that the user called. A trace starts at its caller. */
export type Entry = CallableFunction | NewableFunction;

/** `file:line:column`, as the transform writes it; then, after spaces, the codes that a comment exempts. */
export type SiteLabel = string;

/** A captured stack, which V8 does not format until `stack` is read; or a site that is known already. */
export interface Trace {
  label?: SiteLabel;
  stack?: unknown;
  /** No stack was captured. This is that of an earlier call of the same member. */
  sampled?: Trace;
}

/** Enough to get past a built-in, such as `Array.from`, that called us for the user. */
const SHALLOW = 3;
export const DEEP = 12;

const UNKNOWN_SITE: Site = { file: '<unknown>', line: 0, column: 0 };

/**
 * Frames are dropped by the identity of `entry` and not by their file, which works just as well
 * when this library is bundled and minified into the user's own file.
 */
export function captureTrace(entry: Entry, depth = SHALLOW): Trace {
  const trace: Trace = {};
  const usersLimit = Error.stackTraceLimit;
  // Reflect.set does not throw where Error is frozen.
  Reflect.set(Error, 'stackTraceLimit', depth);
  Error.captureStackTrace?.(trace, entry);
  Reflect.set(Error, 'stackTraceLimit', usersLimit);
  return trace;
}

export function framesOf(trace: Trace): Frame[] {
  const usersHook = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
  const value = (_: unknown, callSites: CallSite[]): CallSite[] => callSites;
  Reflect.defineProperty(Error, 'prepareStackTrace', { value, configurable: true });
  const stack = trace.stack;
  if (usersHook) Reflect.defineProperty(Error, 'prepareStackTrace', usersHook);
  else Reflect.deleteProperty(Error, 'prepareStackTrace');
  const frames = Array.isArray(stack) ? stack.map(toFrame) : `${stack}`.split('\n').map(parseFrame);
  return frames.filter((frame) => frame !== undefined);
}

export const keyOf = ({ file, line, column }: Site): string => `${file}:${line}:${column}`;

const mapsToLibrary = new Map<string, boolean>();

/** In a bundle only the source map tells whose code a frame is, and it is asked once a position. */
export function isUsers(frame: Frame): boolean {
  if (frame.file.startsWith('node:') || host.isLibraryFile(frame.file)) return false;
  const key = keyOf(frame);
  if (!mapsToLibrary.has(key)) mapsToLibrary.set(key, host.isLibraryFile(host.locate(frame).file));
  return !mapsToLibrary.get(key);
}

/** The innermost frame of the user's own code. */
function userFrame(trace: Trace): Frame | undefined {
  return framesOf(trace).find(isUsers);
}

/** Tells sites apart without the cost of a source map on every repeat. */
export function siteKey(trace: Trace): string {
  return trace.label ?? keyOf(userFrame(trace) ?? UNKNOWN_SITE);
}

const LABEL = /^(.*):(\d+):(\d+)((?: [\w-]+)*)$/s;

export function labelExempts(label: SiteLabel | undefined, code: string): boolean {
  return !!label?.includes(code) && LABEL.exec(label)![4].split(' ').includes(code);
}

export function siteOf(trace: Trace): Site {
  if (trace.sampled) return siteOf(trace.sampled);
  const [, file, line, column] = LABEL.exec(trace.label ?? '') ?? [];
  if (file) return { file, line: Number(line), column: Number(column) };
  const frame = userFrame(trace);
  return frame ? host.locate(frame) : UNKNOWN_SITE;
}
