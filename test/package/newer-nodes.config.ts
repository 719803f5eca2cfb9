// Runs the tests of the packed package's hook and command on each newer Node that is supported.
import { defineConfig } from 'vitest/config';
import { repository } from './support/folder.js';
import { installNode, NEWER_NODES } from './support/nodes.js';

export default defineConfig({
  test: {
    root: repository,
    maxWorkers: '100%',
    globalSetup: 'test/package/support/global-setup.ts',
    projects: NEWER_NODES.map((version) => ({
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
