import { defineConfig } from 'vitest/config';
import { GC_FLAGS } from './test/support/gc.js';

/** These drive a compiler, a bundler or a test runner, start many processes, or check large packages. */
const SLOW = [
  'bundler-recipes',
  'bundles',
  'hook/completeness',
  'hook/no-harm',
  'publishing',
  'real-packages',
  'sites',
  'types',
  'vite-plugin',
  'vitest',
].map((name) => `test/package/${name}.test.ts`);

/** These leave no state behind, so a worker loads the library once for them all. */
const CONTAINERS = 'test/{containers/!(allocators),debug/containers}/**/*.test.ts';

const unit = { execArgv: GC_FLAGS, testTimeout: 60_000 };
const packed = {
  globalSetup: 'test/package/support/global-setup.ts',
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/package/**', CONTAINERS],
          ...unit,
        },
      },
      { test: { name: 'containers', include: [CONTAINERS], isolate: false, ...unit } },
      {
        test: { name: 'package', include: ['test/package/**/*.test.ts'], exclude: SLOW, ...packed },
      },
      { test: { name: 'slow', include: SLOW, ...packed } },
    ],
  },
});
