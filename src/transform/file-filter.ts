import type picomatch from 'picomatch';
import { builtin } from '../host/node-builtins.js';
import { isLibraryFile, loadDependency } from '../host/own-files.js';

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$|[\\/][^.\\/]+$/;

/** Splits at the commas that are not inside a glob's braces. */
export function splitGlobs(list: string | undefined): string[] {
  const globs = list?.match(/(?:\{[^{}]*\}|[^,])+/g) ?? [];
  return globs.map((glob) => glob.replace(/^[\s"']+|[\s"']+$/g, '')).filter(Boolean);
}

/** A glob also covers all that is under what it names. One with no slash matches at any depth. */
function matcherOf(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const patterns = globs
    .map((glob) =>
      (process.platform === 'win32' ? glob.replaceAll('\\', '/') : glob).replace(/\/+$/, ''),
    )
    .flatMap((glob) => (glob.includes('/') ? [glob.replace(/^\.\//, '')] : [glob, `**/${glob}`]))
    .flatMap((glob) => [glob, `${glob}/**`]);
  return loadDependency<typeof picomatch>('picomatch')(patterns, { dot: true });
}

/** The project without its `node_modules`, plus `include`, minus `exclude`, and never this library. */
export function createFileFilter(
  root: string,
  include: readonly string[],
  exclude: readonly string[],
): (file: string) => boolean {
  const { relative, isAbsolute, sep } = builtin('path');
  const [isIncluded, isExcluded] = [matcherOf(include), matcherOf(exclude)];
  return (file) => {
    if (
      !SCRIPT.test(file) ||
      isLibraryFile(file) ||
      /node_modules[\\/]safe-containers[\\/]/.test(file)
    )
      return false;
    const names = [relative(root, file), file].map((path) => path.replaceAll(sep, '/'));
    const [local] = names;
    const isInProject = !isAbsolute(local) && !/^\.\.\/|(^|\/)node_modules\//.test(local);
    // A bare name must not match the folders that the project itself is in.
    const matches = (matcher: typeof isIncluded, globs: readonly string[]): boolean =>
      matcher(local) || (globs.some(isAbsolute) && matcher(names[1]));
    return (isInProject || matches(isIncluded, include)) && !matches(isExcluded, exclude);
  };
}
