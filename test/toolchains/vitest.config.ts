import { defineConfig } from 'vitest/config';

// These files are not named *.test.ts, so that `npm test` installs no toolchain.
export default defineConfig({
  test: {
    include: ['test/toolchains/*.toolchain.ts'],
    globalSetup: 'test/package/support/global-setup.ts',
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
