import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import {
  Folder,
  outputOf,
  repository,
  temporaryFolder,
  type Files,
} from '../../package/support/folder.js';
import { tarball } from '../../package/support/project.js';

/** Set it to keep the installs between runs. */
const KEPT = process.env.TOOLCHAINS_FOLDER;

/**
 * Installs one of sets/, and then the packed package, for the enclosing suite. The function that it
 * returns makes a project there.
 */
export function useSet(name: string): (files: Files) => Folder {
  let set: Folder;
  beforeAll(() => {
    set = KEPT ? new Folder(join(KEPT, name)) : temporaryFolder();
    cpSync(join(repository, 'test/toolchains/sets', name), set.root, { recursive: true });
    if (!existsSync(set.path('node_modules')))
      outputOf(set.run('npm', ['ci', '--prefer-offline', '--no-audit', '--no-fund']));
    set.npmInstall(tarball);
  });
  afterAll(() => void (KEPT || rmSync(set.root, { recursive: true, force: true })));
  return (files) =>
    new Folder(mkdtempSync(set.path('app-'))).write({ 'package.json': '{}', ...files });
}
