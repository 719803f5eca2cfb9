import type { AsyncContext, Host } from '../../debug/host.js';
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

function abort(report: string): void {
  writeBeforeExit(`${report}\n`);
  process.exit(ABORT_STATUS);
}

export const nodeHost: Host = {
  locate,
  shorten,
  isLibraryFile,
  sourceLine: ({ file, line }) =>
    readIfPresent(file)?.split(/\r\n|[\n\r\u2028\u2029]/, line)[line - 1],
  print: (report) => void process.stderr.write(`${report}\n`),
  abort,
  createAsyncContext: <T>(): AsyncContext<T> => new (builtin('async_hooks').AsyncLocalStorage<T>)(),
};
