import type * as AsyncHooks from 'node:async_hooks';
import type * as Fs from 'node:fs';
import type Module from 'node:module';
import type * as Path from 'node:path';
import type * as Url from 'node:url';
import type * as Vm from 'node:vm';

interface Builtins {
  async_hooks: typeof AsyncHooks;
  fs: typeof Fs;
  module: typeof Module;
  path: typeof Path;
  url: typeof Url;
  vm: typeof Vm;
}

export function isNode(): boolean {
  return typeof globalThis.process?.getBuiltinModule === 'function';
}

/** A Node module, on first use. With no `import` of it, the same file also loads in a browser. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return process.getBuiltinModule(name) as Builtins[Name];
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
