import { defineConfig } from 'vitest/config';

/** These drive a compiler, a bundler or a test runner, or check large packages. */
const SLOW = [
  'bundler-recipes',
  'bundles',
  'publishing',
  'real-packages',
  'types',
  'vite-plugin',
  'vitest',
].map((name) => `test/package/${name}.test.ts`);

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
          exclude: ['test/package/**'],
          execArgv: ['--expose-gc'],
          testTimeout: 60_000,
        },
      },
      {
        test: { name: 'package', include: ['test/package/**/*.test.ts'], exclude: SLOW, ...packed },
      },
      { test: { name: 'slow', include: SLOW, ...packed } },
    ],
  },
});
