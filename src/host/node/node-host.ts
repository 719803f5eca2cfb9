import type { Site } from '../../../containers/violation-error.js';
import { LINE_BREAK } from '../../../debug/reports/format.js';
import type { AsyncContext, Host } from '../../../debug/reports/host.js';
import { keyOf } from '../../../debug/reports/trace.js';
import { readText } from '../environment/variable.js';
import { collect } from './collect.js';
import { colourReport } from './colour.js';
import { builtin, isNode, nodeProcess } from './builtins.js';
import { isLibraryFile } from './own-files.js';
import { runningTestName } from './running-test.js';
import { shielded } from './shield.js';
import { shorten } from './short-path.js';
import { locate } from './locate.js';
import { textOfSource } from './source-texts.js';
import { writeBeforeExit } from './standard-error.js';
import { recently } from './recent.js';
import { currentRun } from './run-journal.js';

/** What a shell shows for a process that called `abort()`. */
const ABORT_STATUS = 134;

// Taken at load, ahead of any fake timers.
const setImmediate = isNode() ? builtin('timers').setImmediate : undefined;
const pedanticFiles = readText('PEDANTIC_FILES')?.toLowerCase();

const recentSite = recently<Site>();
const recentLines = recently<string[] | undefined>();

export const nodeHost: Host = {
  locate: (frame) => recentSite(keyOf(frame), () => locate(frame)),
  shorten,
  collect,
  recordCosts: (record) => void currentRun()?.record({ type: 'costs', ...record }),
  uniqueName: () => builtin('crypto').randomUUID(),
  testName: runningTestName,
  isLibraryFile,
  shielded,
  isPedanticEverywhere: () => pedanticFiles === 'all',
  isProxy: isNode() ? builtin('util').types.isProxy : undefined,
  sourceLine: ({ file, line }, linesBack = 0) =>
    recentLines(file, () => textOfSource(file)?.split(LINE_BREAK))?.[line - 1 - linesBack],
  print: (report) => void nodeProcess.stderr.write(`${colourReport(report)}\n`),
  printBeforeExit: (report) => writeBeforeExit(`${colourReport(report)}\n`),
  abort: () => nodeProcess.exit(ABORT_STATUS),
  // Ahead of the listener with which pino flushes and closes its stream.
  onExit: (action) => void nodeProcess.prependListener('exit', action),
  soon: (action) => void setImmediate!(action).unref(),
  createAsyncContext: <T>(): AsyncContext<T> => new (builtin('async_hooks').AsyncLocalStorage<T>)(),
};
