// Builds dist/:
//   node/   CommonJS, with ES module faces over it, so `import` and `require` reach one instance
//   esm/    one ES module per source file, for bundlers to tree-shake
//   types/  one set of declarations for every entry point and both module formats
import { execFileSync } from 'node:child_process';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'rolldown';

const require = createRequire(import.meta.url);

const shared = { external: /^[^./]/, platform: 'neutral' } as const;
const entries = (...names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, `./src/${name}.ts`]));

async function buildForBundlers(): Promise<void> {
  await build({
    ...shared,
    input: Object.values(entries('release', 'debug', 'vitest/support')),
    output: { dir: 'dist/esm', preserveModules: true, preserveModulesRoot: '.', sourcemap: true },
  });
}

async function buildForNode(): Promise<void> {
  const { output } = await build({
    ...shared,
    input: entries('release', 'debug', 'select-build', 'vitest/support'),
    output: {
      dir: 'dist/node',
      format: 'cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: 'chunks/[name].cjs',
      sourcemap: true,
      comments: false,
    },
  });

  for (const [name, isDevelopment] of Object.entries({ index: false, development: true })) {
    writeFileSync(
      `dist/node/${name}.cjs`,
      `'use strict';
module.exports = require('./select-build.cjs').wantsChecks(${isDevelopment})
  ? require('./debug.cjs')
  : require('./release.cjs');
`,
    );
  }

  const release = output.find((file) => file.fileName === 'release.cjs');
  if (release?.type !== 'chunk') throw new Error('the release entry was not built');
  for (const name of ['index', 'development', 'debug', 'release']) {
    writeFileSync(
      `dist/node/${name}.mjs`,
      `import library from './${name}.cjs';
export const { ${release.exports.join(', ')} } = library;
`,
    );
  }
}

/**
 * Vitest is an ES module, and so is the set-up. It reaches the library through `imports` in
 * package.json, which picks the same build as the tests get: node/, or esm/ under jsdom and its kin.
 */
async function buildVitestSetup(): Promise<void> {
  const resolveId = (id: string) =>
    id === './vitest/support.js' ? { id: '#vitest-support', external: true } : null;
  await build({
    ...shared,
    input: entries('vitest'),
    plugins: [{ name: 'library-instance', resolveId }],
    output: { dir: 'dist/node', entryFileNames: '[name].mjs', comments: false },
  });
}

function buildDeclarations(): void {
  const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'];
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags], {
    stdio: 'inherit',
  });
  for (const folder of ['debug', 'src/vitest']) rmSync(`dist/types/${folder}`, { recursive: true });
  renameSync('dist/types/src/vitest.d.ts', 'dist/types/src/vitest.d.mts');
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  for (const extension of ['cts', 'mts']) {
    writeFileSync(`dist/types/index.d.${extension}`, "export * from './src/release.js';\n");
  }
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
await buildForBundlers();
await buildForNode();
await buildVitestSetup();
buildDeclarations();
