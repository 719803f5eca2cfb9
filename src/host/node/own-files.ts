import { captureTrace, framesOf } from '../../../debug/reports/trace.js';
import { builtin, toPath } from './builtins.js';

let ownFile: string | undefined;

/** The file that this code runs from, in any module format. In a bundle it is the user's file. */
function runningFile(): string {
  const probe = (): string => toPath(framesOf(captureTrace(probe))[0]?.file ?? '');
  return (ownFile ??= probe());
}

let ownDist: string | undefined;

const BUILT = /^.*\/dist\/(?=node\/chunks\/[\w-]+\.cjs$|esm\/src\/host\/node\/own-files)/;

/** The installed package's `dist/`, with forward slashes. Empty in a bundle. */
export function distFolder(): string {
  return (ownDist ??= BUILT.exec(runningFile().replaceAll('\\', '/'))?.[0] ?? '');
}

/** Whether a file holds only this library's code, which a bundle never does. */
export function isLibraryFile(file: string): boolean {
  const own = runningFile().replaceAll('\\', '/');
  const path = toPath(file).replaceAll('\\', '/');
  if (distFolder()) return path.startsWith(distFolder());
  const root = /^.*\/(?=src\/host\/node\/own-files\.ts$)/.exec(own)?.[0];
  return !!root && ['containers/', 'debug/', 'src/'].some((top) => path.startsWith(root + top));
}

/** Loads one of our dependencies at the moment it is needed, out of a bundler's sight. */
export function loadDependency<T>(name: string): T {
  const { createRequire } = builtin('module');
  const require = createRequire(builtin('path').resolve(runningFile()));
  try {
    return require(name);
  } catch {
    // We were bundled, and the dependency sits beside the installed package.
    return createRequire(require.resolve('safe-containers/package.json'))(name);
  }
}

/** A file of the build for Node. */
export function distFile(name: string): string {
  return builtin('path').join(distFolder(), 'node', name);
}
