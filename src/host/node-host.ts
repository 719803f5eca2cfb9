import type { AsyncContext, Host } from '../../debug/host.js';
import { settings } from '../../debug/settings/settings.js';
import { builtin, readIfPresent } from './node-builtins.js';
import { isLibraryFile } from './own-files.js';
import { locate } from './source-maps.js';
import { writeBeforeExit } from './standard-error.js';

/** What a shell shows for a process that called `abort()`. */
const ABORT_STATUS = 134;

function shorten(file: string): string {
  const { isAbsolute, relative } = builtin('path');
  const short = isAbsolute(file) ? relative(process.cwd(), file) : file;
  return short.startsWith('..') ? file : short;
}

function print(report: string): void {
  if (settings().onViolation === 'abort' && !process.stderr.isTTY) writeBeforeExit(`${report}\n`);
  else process.stderr.write(`${report}\n`);
}

export const nodeHost: Host = {
  locate,
  shorten,
  isLibraryFile,
  sourceLine: ({ file, line }) =>
    readIfPresent(file)?.split(/\r\n|[\n\r\u2028\u2029]/, line)[line - 1],
  print,
  abort: () => process.exit(ABORT_STATUS),
  createAsyncContext: <T>(): AsyncContext<T> => new (builtin('async_hooks').AsyncLocalStorage<T>)(),
};
