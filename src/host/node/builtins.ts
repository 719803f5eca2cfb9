import type * as AsyncHooks from 'node:async_hooks';
import type * as Zlib from 'node:zlib';
import type * as DiagnosticsChannel from 'node:diagnostics_channel';
import type * as Os from 'node:os';
import type * as Util from 'node:util';
import type * as WorkerThreads from 'node:worker_threads';
import type * as Crypto from 'node:crypto';
import type * as Timers from 'node:timers';
import type * as Fs from 'node:fs';
import type Module from 'node:module';
import type * as Path from 'node:path';
import type * as Url from 'node:url';
import type * as Vm from 'node:vm';

interface Builtins {
  async_hooks: typeof AsyncHooks;
  zlib: typeof Zlib;
  diagnostics_channel: typeof DiagnosticsChannel;
  os: typeof Os;
  util: typeof Util;
  worker_threads: typeof WorkerThreads;
  crypto: typeof Crypto;
  timers: typeof Timers;
  fs: typeof Fs;
  module: typeof Module;
  path: typeof Path;
  url: typeof Url;
  vm: typeof Vm;
}

// Taken at load, as a test may hide `process` to play a browser.
export const nodeProcess: NodeJS.Process = globalThis.process;
const getBuiltinModule = nodeProcess?.getBuiltinModule;

/** Jest answers no request once a test file has ended. */
const loaded: Record<string, unknown> = { __proto__: null };

export function isNode(): boolean {
  return typeof getBuiltinModule === 'function';
}

/** A Node module, on first use. With no `import` of it, the same file also loads in a browser. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return (loaded[name] ??= getBuiltinModule(name)) as Builtins[Name];
}

export function toPath(file: string): string {
  try {
    return file.startsWith('file:') ? builtin('url').fileURLToPath(file) : file;
  } catch {
    return file;
  }
}

export function readIfPresent(path: string): string | undefined {
  try {
    return builtin('fs').readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

export function removeIfPossible(path: string): boolean {
  try {
    builtin('fs').unlinkSync(path);
    return true;
  } catch {
    return false;
  }
}

/** The root, if the current folder has been deleted. */
export function workingFolder(): string {
  try {
    return process.cwd();
  } catch {
    return builtin('path').parse(process.execPath).root;
  }
}
