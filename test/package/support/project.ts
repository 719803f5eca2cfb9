import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { Folder, type Files } from './folder.js';

export const tarball = inject('tarball');
export const installedPackage = join(inject('projectRoot'), 'node_modules/safe-containers');

/** A fresh folder in the project where the packed package is installed. */
export function userFolder(files: Files = {}): Folder {
  return new Folder(mkdtempSync(join(inject('projectRoot'), 'my app '))).write(files);
}

/** The same, as a package of its own, so that its neighbours are not part of its project. */
export function userPackage(files: Files = {}): Folder {
  return userFolder({ 'package.json': '{}', ...files });
}
