import type picomatch from 'picomatch';
import { readText } from '../host/environment/variable.js';
import { builtin } from '../host/node/builtins.js';
import { isLibraryFile, loadDependency } from '../host/node/own-files.js';

export interface Globs {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
}

export interface RootedGlobs extends Globs {
  /** The project's folder, which the globs start from. */
  readonly root: string;
}

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$|[\\/][^.\\/]+$/;

/** Splits at the commas that are not inside a glob's braces. */
export function splitGlobs(list: string | undefined): string[] {
  const globs = list?.match(/(?:\{[^{}]*\}|[^,])+/g) ?? [];
  return globs.map((glob) => glob.replace(/^[\s"']+|[\s"']+$/g, '')).filter(Boolean);
}

export function variableGlobs(): Globs {
  return { include: splitGlobs(readText('INCLUDE')), exclude: splitGlobs(readText('EXCLUDE')) };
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

type Verdict = 'admitted' | 'barred' | 'silent';

function createJudge({ root, include, exclude }: RootedGlobs): (file: string) => Verdict {
  const { relative, isAbsolute, sep } = builtin('path');
  const [isIncluded, isExcluded] = [matcherOf(include), matcherOf(exclude)];
  return (file) => {
    const [local, whole] = [relative(root, file), file].map((path) => path.replaceAll(sep, '/'));
    // A bare name must not match the folders that the project itself is in.
    const matches = (matcher: typeof isIncluded, globs: readonly string[]): boolean =>
      matcher(local) || (globs.some(isAbsolute) && matcher(whole));
    if (matches(isExcluded, exclude)) return 'barred';
    const isInProject = !isAbsolute(local) && !/^\.\.\/|(^|\/)node_modules\//.test(local);
    return isInProject || matches(isIncluded, include) ? 'admitted' : 'silent';
  };
}

/** Each project without its `node_modules`, plus any `include`, minus any `exclude`; never this library. */
export function createFileFilter(projects: readonly RootedGlobs[]): (file: string) => boolean {
  const judges = projects.map(createJudge);
  return (file) => {
    const isOurs = isLibraryFile(file) || /node_modules[\\/]safe-containers[\\/]/.test(file);
    if (isOurs || !SCRIPT.test(file)) return false;
    const verdicts = judges.map((judge) => judge(file));
    return verdicts.includes('admitted') && !verdicts.includes('barred');
  };
}
