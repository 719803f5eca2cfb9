import { builtin, isNode, nodeProcess } from './builtins.js';

/** What all the copies of this library in one thread share. Jest loads one for each test file. */
interface ThreadState {
  isHooked?: boolean;
  /** The native checks are on, so the containers are to be checked too. */
  isChecking?: boolean;
  nodeTestName?(): string | undefined;
  mochaTestName?(): string | undefined;
  journal?: { readonly path: string; readonly descriptor: number; readonly inode: number };
}

const KEY = Symbol.for('safe-containers.thread-state');

/** It hangs on `fs`, which a test sandbox does not copy. */
export function threadState(): ThreadState {
  const fs = builtin('fs');
  if (!(KEY in fs)) Reflect.defineProperty(fs, KEY, { value: {} });
  return Reflect.get(fs, KEY);
}

export function isHooked(): boolean {
  return isNode() && Reflect.get(builtin('fs'), KEY)?.isHooked === true;
}

export function isChecking(): boolean {
  return isNode() && Reflect.get(builtin('fs'), KEY)?.isChecking === true;
}

/** Only a worker has this stub. Asking `worker_threads` would cost the main thread milliseconds. */
export function isMainThread(): boolean {
  return !('disabled' in nodeProcess.abort);
}
