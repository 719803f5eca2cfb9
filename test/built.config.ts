// Runs the suites that use only the public entry points and the runtime on the files in dist/node.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { GC_FLAGS } from './support/gc.js';

const built = (name: string): string =>
  fileURLToPath(new URL(`../dist/node/${name}.mjs`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [{ find: /^.*\/src\/entries\/(release|debug|runtime)\.js$/, replacement: built('$1') }],
  },
  test: {
    root: fileURLToPath(new URL('..', import.meta.url)),
    include: ['test/{containers,debug,conformance,src/transform}/**/*.test.ts'],
    server: { deps: { external: [/\/dist\/node\//] } },
    execArgv: GC_FLAGS,
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
});
