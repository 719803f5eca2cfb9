import { LINE_BREAK } from '../../../debug/reports/format.js';
import { builtin, readIfPresent } from '../node/builtins.js';

/** A file's lines as sites count them. None, for anything but a plain file. */
export function linesOf(file: string): string[] {
  try {
    if (!builtin('fs').statSync(file).isFile()) return [];
  } catch {
    return [];
  }
  return (
    readIfPresent(file)
      ?.replace(/^\uFEFF/, '')
      .split(LINE_BREAK) ?? []
  );
}
