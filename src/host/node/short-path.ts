import { builtin, workingFolder } from './builtins.js';
import { currentRun } from './run-journal.js';

/** A path from the run's workspace, or else from the current folder, if the file is under it. */
export function shorten(file: string): string {
  const { isAbsolute, relative } = builtin('path');
  const short = isAbsolute(file)
    ? relative(currentRun()?.workspace ?? workingFolder(), file)
    : file;
  return short.startsWith('..') ? file : short;
}
