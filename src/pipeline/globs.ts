// Globs as people type them. Whatever exists is taken as a path, however it is spelt.
import type picomatch from 'picomatch';
import { readText } from '../host/environment/variable.js';
import { builtin } from '../host/node/builtins.js';
import { loadDependency } from '../host/node/own-files.js';
import { upwardsFrom } from '../host/node/packages.js';
import { readSettings } from '../host/project/settings.js';

export interface Globs {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
}

export interface RootedGlobs extends Globs {
  /** The folder that the globs start from. */
  readonly root: string;
  /** They are from package.json, so a flag, variable or option that includes a file overrules them. */
  readonly isFallback?: boolean;
}

const WILDCARD = /[*?{[(]/;

const withSlashes = (path: string): string => path.replaceAll(builtin('path').sep, '/');
const tidy = (glob: string): string => glob.replace(/^[\s"']+|[\s"']+$/g, '');

/** Loaders name a file by its real path. Nothing, if there is no such path. */
function realPath(root: string, path: string): string | undefined {
  try {
    return withSlashes(builtin('fs').realpathSync(builtin('path').resolve(root, path)));
  } catch {
    return undefined;
  }
}

/** Splits at the commas that are neither inside a glob's braces nor in the name of something under `root`. */
export function splitGlobs(list: string | undefined, root: string): string[] {
  const pieces = list?.match(/(?:\{[^{}]*\}|[^,])+/g) ?? [];
  const globs: string[] = [];
  for (let start = 0; start < pieces.length;) {
    const joined = (end: number): string => tidy(pieces.slice(start, end).join());
    const exists = (end: number): boolean =>
      !!realPath(
        root,
        joined(end)
          .replace(/^!/, '')
          .replace(/(,[^,/]*)\/[^,]*$/, '$1'),
      );
    let end = pieces.length;
    while (end > start + 1 && !exists(end)) end--;
    globs.push(joined(end));
    start = end;
  }
  return globs.filter(Boolean);
}

/** The globs of the variables, and of package.json where a variable is not set. */
export function settingGlobs(root: string): RootedGlobs[] {
  const settings = readSettings(root);
  const fromFile = (['include', 'exclude'] as const).flatMap((key) => {
    const list = settings[key];
    if (!list) return [];
    const globs = list.globs.flatMap((item) => splitGlobs(item, list.root));
    return { root: list.root, include: [], exclude: [], [key]: globs, isFallback: true };
  });
  const [include, exclude] = ['INCLUDE', 'EXCLUDE'].map((name) => splitGlobs(readText(name), root));
  return [{ root, include, exclude }, ...fromFile];
}

type Matcher = (file: string) => boolean;

/** Matches a relative path that `pattern` names, or that is under what it names. */
function patternMatcher(pattern: string): Matcher {
  // Route folders such as `[id]` and `(group)` look like a glob's syntax.
  const forms = [pattern, pattern.replace(/[()[\]]/g, '\\$&')].flatMap((form) => [
    form,
    `${form}/**`,
  ]);
  return loadDependency<typeof picomatch>('picomatch')(forms, { dot: true });
}

function under(folder: string, matches: Matcher): Matcher {
  const prefix = folder.replace(/\/?$/, '/');
  return (file) => file.startsWith(prefix) && matches(file.slice(prefix.length));
}

/** The longest start of `glob` that exists is a path, and only the rest is a pattern. */
function anchoredMatcher(root: string, glob: string): Matcher {
  const segments = glob.split('/');
  for (let length = segments.length; length >= 0; length--) {
    const start = length === 1 && segments[0] === '' ? '/' : segments.slice(0, length).join('/');
    const path = realPath(root, start);
    if (!path) continue;
    const rest = segments.slice(length).join('/');
    if (!rest) return (file) => file === path || file.startsWith(path.replace(/\/?$/, '/'));
    return under(
      path,
      WILDCARD.test(rest) ? patternMatcher(rest) : (file) => `${file}/`.startsWith(`${rest}/`),
    );
  }
  return () => false;
}

/**
 * Tells whether a glob covers a file, which is given with forward slashes. A glob with no slash
 * matches at any depth, and a package's name matches wherever that is installed.
 */
export function globMatcher(typed: string, root: string, workspace: string): Matcher {
  const glob = (
    realPath(root, typed) ? withSlashes(typed) : typed.replace(/\\(?![()[\]{}])/g, '/')
  ).replace(/(?<=.)\/+$/, '');
  const matchers = [anchoredMatcher(root, glob)];
  if (builtin('path').isAbsolute(glob) || /^\.\.?(\/|$)/.test(glob)) return matchers[0];

  const floats = !glob.includes('/') || /^(\*\*|node_modules)\//.test(glob);
  const tail = floats ? glob : `node_modules/${glob}`;
  const isAnywhere: Matcher = WILDCARD.test(tail)
    ? patternMatcher(`**/${tail}`)
    : (file) => `/${file}/`.includes(`/${tail}/`);
  // Packages may be installed above the workspace, but a name must not match the folders on the way.
  for (const folder of upwardsFrom(workspace).map(withSlashes)) {
    const isInReach = (file: string): boolean =>
      folder === withSlashes(workspace) || file.startsWith('node_modules/');
    matchers.push(under(folder, (file) => isInReach(file) && isAnywhere(file)));
  }
  return (file) => matchers.some((matches) => matches(file));
}
