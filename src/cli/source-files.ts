import { readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';

const SOURCE = /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/;
const NO_CODE = /\.d\.[cm]?ts$|^\.pnp\./;
const NOT_SEARCHED = /^(\..*|node_modules|dist|build|coverage)$/;
/** The command may be started in a folder that is no project, such as the home folder. */
const MOST_ENTRIES = 200_000;

export const isSourceFile = (file: string): boolean => SOURCE.test(file);

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The workspace's scripts and components, but for those in hidden folders and build output. */
export function listSourceFiles(workspace: string): string[] {
  const [folders, files] = [[workspace], [] as string[]];
  let seen = 0;
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      if (++seen > MOST_ENTRIES) return files;
      const { name } = entry;
      if (entry.isDirectory() && !NOT_SEARCHED.test(name)) folders.push(join(folder, name));
      else if (entry.isFile() && SOURCE.test(name) && !NO_CODE.test(name))
        files.push(join(folder, name));
    }
  }
  return files;
}
