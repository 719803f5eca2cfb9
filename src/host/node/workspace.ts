import { builtin } from './builtins.js';
import { manifestIn, upwardsFrom } from './packages.js';

const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'rush.json', 'nx.json'];

function holds(folder: string, name: string): boolean {
  return builtin('fs').existsSync(builtin('path').join(folder, name));
}

/** The folder of the whole project: the outermost workspace around `start`, or else its package. */
export function workspaceOf(start: string): string {
  const above = upwardsFrom(start);
  const repository = above.findIndex((folder) => holds(folder, '.git'));
  // A stray package.json in the home folder does not make that a project.
  const folders = above
    .slice(0, repository < 0 ? -1 : repository + 1)
    .filter(
      (folder) => folder === start || folder !== (process.env.HOME ?? process.env.USERPROFILE),
    );
  const isWorkspace = (folder: string): boolean =>
    !!manifestIn(folder)?.workspaces || WORKSPACE_FILES.some((name) => holds(folder, name));
  const isInstalled = (folder: string): boolean =>
    /(^|[\\/])node_modules([\\/]|$)/.test(start.slice(folder.length));
  const own = folders.filter((folder) => !isInstalled(folder));
  return own.findLast(isWorkspace) ?? own.find(manifestIn) ?? start;
}
