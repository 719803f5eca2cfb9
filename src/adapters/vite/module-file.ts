import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';

/** The module stands for the file's text, URL or worker; or is a classic worker, which cannot import. */
const NOT_A_MODULE = /[?&](raw|url|worker|sharedworker|type=(classic|ignore))(&|$)/;
const TOOLING = /\/node_modules\/(vite|vitest|@vitest)\//;

/** The file behind a module's id, if that is the user's code. */
export function fileOfModule(id: string, cacheDir: string): string | undefined {
  const [file] = id.split('?', 1);
  if (!isAbsolute(file) || NOT_A_MODULE.test(id)) return undefined;
  // Pre-bundled dependencies are in the cache folder, and this library may be among them.
  if (file.startsWith(`${cacheDir}/`) || TOOLING.test(file)) return undefined;
  // A virtual module may have an id that looks like a path.
  return existsSync(file) ? file : undefined;
}
