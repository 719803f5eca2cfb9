import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { plainText } from '../../debug/reports/user-text.js';
import { upwardsFrom } from '../host/node/packages.js';

function unwritable(path: string, cause: unknown): Error {
  const { code, message } = cause as NodeJS.ErrnoException;
  return new Error(`${plainText(path, 200)} cannot be written (${code ?? message})`, { cause });
}

/** Throws an error for the user to read if `path` plainly cannot be written. */
export function requireWritable(path: string): void {
  try {
    const nearest = upwardsFrom(path).find(existsSync)!;
    if (statSync(nearest).isDirectory() === (nearest === path))
      throw new Error(nearest === path ? 'it is a folder' : 'a file is in the way');
    accessSync(nearest, constants.W_OK);
  } catch (cause) {
    throw unwritable(path, cause);
  }
}

function replace(path: string, text: string, mode: number | undefined): void {
  const draft = `${path}.${randomUUID()}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, text, { flush: true });
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** A reader sees the old text or the new, whatever happens meanwhile. A link stays a link. */
export function writeAtomically(path: string, text: string): void {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe must not be replaced.
    if (stats && !stats.isFile()) writeFileSync(path, text);
    else replace(stats ? realpathSync(path) : path, text, stats?.mode);
  } catch (cause) {
    throw unwritable(path, cause);
  }
}
