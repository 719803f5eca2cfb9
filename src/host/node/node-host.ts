import type { ViolationError } from '../../../containers/violation-error.js';
import type { AsyncContext, Host } from '../../../debug/reports/host.js';
import { readText } from '../environment/variable.js';
import { colourReport } from './colour.js';
import { builtin, isNode, nodeProcess } from './builtins.js';
import { isLibraryFile } from './own-files.js';
import { currentRun } from './run-journal.js';
import { shielded } from './shield.js';
import { shorten } from './short-path.js';
import { locate } from './locate.js';
import { textOfSource } from './source-texts.js';
import { writeBeforeExit } from './standard-error.js';

/** What a shell shows for a process that called `abort()`. */
const ABORT_STATUS = 134;

// Taken at load, ahead of any fake timers.
const setImmediate = isNode() ? builtin('timers').setImmediate : undefined;
const pedanticFiles = readText('PEDANTIC_FILES')?.toLowerCase();
const runsAction = readText('ON_VIOLATION')?.toLowerCase();

/** A violation under another action than the run's is one that the program asked for and expects. */
function collect({ code, sites, message }: ViolationError, count: number, action: string): boolean {
  const run = action === runsAction ? currentRun() : undefined;
  return run?.record({ type: 'violation', code, sites, report: message, count }) ?? false;
}

export const nodeHost: Host = {
  locate,
  shorten,
  collect,
  isLibraryFile,
  shielded,
  isPedanticEverywhere: () => pedanticFiles === 'all',
  isProxy: isNode() ? builtin('util').types.isProxy : undefined,
  sourceLine: ({ file, line }) =>
    textOfSource(file)?.split(/\r\n|[\n\r\u2028\u2029]/, line)[line - 1],
  print: (report) => void nodeProcess.stderr.write(`${colourReport(report)}\n`),
  printBeforeExit: (report) => writeBeforeExit(`${colourReport(report)}\n`),
  abort: () => nodeProcess.exit(ABORT_STATUS),
  // Ahead of the listener with which pino flushes and closes its stream.
  onExit: (action) => void nodeProcess.prependListener('exit', action),
  soon: (action) => void setImmediate!(action).unref(),
  createAsyncContext: <T>(): AsyncContext<T> => new (builtin('async_hooks').AsyncLocalStorage<T>)(),
};
