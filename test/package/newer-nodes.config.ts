// Runs the tests of the packed package's hook and command on each newer Node that is supported.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { repository } from './support/folder.js';

const VERSIONS = ['22.23.3', '24.21.0', '26.10.0'];

/** npm has each Node as a package. This one holds the binary that `node@<version>` would fetch. */
function installNode(version: string): string {
  const name = `node-${process.platform}-${process.arch}`.replace('darwin-arm', 'bin-darwin-arm');
  const prefix = join(repository, 'node_modules/.cache/nodes', version);
  const binary = join(prefix, 'node_modules', name, 'bin/node');
  const flags = ['--prefix', prefix, '--no-save', '--prefer-offline', '--no-audit', '--no-fund'];
  if (!existsSync(binary)) execFileSync('npm', ['install', ...flags, `${name}@${version}`]);
  return binary;
}

export default defineConfig({
  test: {
    root: repository,
    maxWorkers: '100%',
    globalSetup: 'test/package/support/global-setup.ts',
    projects: VERSIONS.map((version) => ({
      test: {
        name: `Node ${version}`,
        root: repository,
        include: ['test/package/hook/*.test.ts'],
        env: { TEST_NODE: installNode(version) },
        testTimeout: 120_000,
        hookTimeout: 120_000,
      },
    })),
  },
});
