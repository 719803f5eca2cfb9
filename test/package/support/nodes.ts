import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from './folder.js';

export const NEWER_NODES = ['22.23.3', '24.21.0', '26.10.0'];

/** npm has each Node as a package. This one holds the binary that `node@<version>` would fetch. */
export function installNode(version: string): string {
  const name = `node-${process.platform}-${process.arch}`.replace('darwin-arm', 'bin-darwin-arm');
  const prefix = join(repository, 'node_modules/.cache/nodes', version);
  const binary = join(prefix, 'node_modules', name, 'bin/node');
  const flags = ['--prefix', prefix, '--no-save', '--prefer-offline', '--no-audit', '--no-fund'];
  if (!existsSync(binary)) execFileSync('npm', ['install', ...flags, `${name}@${version}`]);
  return binary;
}
