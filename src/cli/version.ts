import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { distFolder } from '../host/node/own-files.js';

export function ownVersion(): string {
  // From the source, there is no `dist/`.
  const folder = distFolder() ? join(distFolder(), '..') : '.';
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version;
}
