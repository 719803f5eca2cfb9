import { defineConfig } from 'vitest/config';

// These files are not named *.test.ts, so that `npm test` needs no browser.
export default defineConfig({
  test: {
    include: ['test/browser/*.browser.ts'],
    globalSetup: 'test/package/support/global-setup.ts',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
