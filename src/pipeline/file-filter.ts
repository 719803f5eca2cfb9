import { builtin } from '../host/node/builtins.js';
import { isLibraryFile } from '../host/node/own-files.js';
import { workspaceOf } from '../host/node/workspace.js';
import { globMatcher, type RootedGlobs } from './globs.js';

/** What package managers and frameworks keep in a project, and is none of its source. */
export const NOT_SOURCE =
  /(^|\/)(node_modules|\.yarn|\.next|\.nuxt|\.svelte-kit)(\/|$)|(^|\/)\.pnp\.[\w.]+$/;

type Verdict = 'included' | 'admitted' | 'barred' | 'silent';

/** `!glob` takes from the list that it is in. */
function listMatcher(
  globs: readonly string[],
  root: string,
  workspace: string,
  onMatch: (glob: string) => void,
): (file: string, sign: '' | '!') => boolean {
  const matchers = globs.map((glob) => {
    const isNegated =
      glob.startsWith('!') && !builtin('fs').existsSync(builtin('path').resolve(root, glob));
    return {
      glob,
      sign: isNegated ? '!' : '',
      matches: globMatcher(glob.slice(Number(isNegated)), root, workspace),
    };
  });
  return (file, sign) => {
    const matching = matchers.filter((matcher) => matcher.sign === sign && matcher.matches(file));
    for (const { glob } of matching) onMatch(glob);
    return matching.length > 0;
  };
}

function createJudge(
  { root, include, exclude }: RootedGlobs,
  onMatch: (glob: string) => void,
): (file: string) => Verdict {
  const workspace = workspaceOf(root);
  const prefix = workspace.replaceAll(builtin('path').sep, '/').replace(/\/?$/, '/');
  const [included, excluded] = [include, exclude].map((globs) =>
    listMatcher(globs, root, workspace, onMatch),
  );
  return (file) => {
    const [isIncluded, isTakenOut] = [included(file, ''), included(file, '!')];
    const [isExcluded, isSpared] = [excluded(file, ''), excluded(file, '!')];
    if (isTakenOut || (isExcluded && !isSpared)) return 'barred';
    const isInProject = file.startsWith(prefix) && !NOT_SOURCE.test(file.slice(prefix.length));
    return isIncluded ? 'included' : isInProject ? 'admitted' : 'silent';
  };
}

/**
 * Each project's workspace without its dependencies, plus any `include`, minus any `exclude`; never
 * this library. `onMatch` hears of each glob that matches a file.
 */
export function createFileFilter(
  projects: readonly RootedGlobs[],
  onMatch: (glob: string) => void = () => {},
): (file: string) => boolean {
  const judges = projects.map((project) => createJudge(project, onMatch));
  return (file) => {
    if (isLibraryFile(file) || /node_modules[\\/]safe-containers[\\/]/.test(file)) return false;
    const verdicts = judges.map((judge) => judge(file.replaceAll(builtin('path').sep, '/')));
    const firm = verdicts.filter((_, index) => !projects[index].isFallback);
    const heeded = firm.includes('included') ? firm : verdicts;
    return !heeded.includes('barred') && heeded.some((verdict) => verdict !== 'silent');
  };
}
