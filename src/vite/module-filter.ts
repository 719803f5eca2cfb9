import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { readText } from '../environment/variable.js';
import { currentRun } from '../host/run-journal.js';
import { createFileFilter, splitGlobs } from '../transform/file-filter.js';
import type { Globs } from './options.js';

/** The module stands for the file's text, URL or worker; or is a classic worker, which cannot import. */
const NOT_A_MODULE = /[?&](raw|url|worker|sharedworker|type=(classic|ignore))(&|$)/;
const TOOLING = /\/node_modules\/(vite|vitest|@vitest)\//;

export function variableGlobs(): Globs {
  return { include: splitGlobs(readText('INCLUDE')), exclude: splitGlobs(readText('EXCLUDE')) };
}

/** Whether globs take a file in, and whether they throw it out. */
function judgeFrom(
  root: string,
  { include, exclude }: Globs,
): Record<'admits' | 'bars', (file: string) => boolean> {
  // With `exclude` included as well, excluding it makes a difference to exactly the files it names.
  const [before, after] = [[], exclude].map((globs) => createFileFilter(root, exclude, globs));
  return {
    admits: createFileFilter(root, include, []),
    bars: (file) => before(file) && !after(file),
  };
}

/**
 * Gives the file behind a module's id, if it is to be checked. The options' globs start from Vite's
 * root, and the variables' from where the command was typed, as they do for the Node hook.
 */
export function createModuleFilter(
  { root, cacheDir }: { root: string; cacheDir: string },
  options: Globs,
): (id: string) => string | undefined {
  const judges = [
    judgeFrom(root, options),
    judgeFrom(currentRun()?.root ?? process.cwd(), variableGlobs()),
  ];
  return (id) => {
    const [file] = id.split('?', 1);
    if (!isAbsolute(file) || NOT_A_MODULE.test(id)) return undefined;
    // Pre-bundled dependencies are in the cache folder, and this library may be among them.
    if (file.startsWith(`${cacheDir}/`) || TOOLING.test(file)) return undefined;
    const isWanted =
      judges.some(({ admits }) => admits(file)) && !judges.some(({ bars }) => bars(file));
    // A virtual module may have an id that looks like a path.
    return isWanted && existsSync(file) ? file : undefined;
  };
}
