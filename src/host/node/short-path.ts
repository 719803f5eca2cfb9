import { builtin, workingFolder } from './builtins.js';

/** A path from the current folder, if the file is under it. */
export function shorten(file: string): string {
  const { isAbsolute, relative } = builtin('path');
  const short = isAbsolute(file) ? relative(workingFolder(), file) : file;
  return short.startsWith('..') ? file : short;
}
