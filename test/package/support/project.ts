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
