// Builds dist/:
//   node/   CommonJS, with ES module faces over it, so `import` and `require` reach one instance
//   esm/    one ES module per source file, for bundlers to tree-shake
//   types/  one set of declarations for every entry point and both module formats
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { basename, relative, sep } from 'node:path';
import { build, type Plugin } from 'rolldown';

const require = createRequire(import.meta.url);

const shared = { external: /^[^./]/, platform: 'neutral' } as const;
const entries = (...names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, `./src/entries/${name}.ts`]));
const VITEST_SUPPORT = { 'vitest/support': './src/vitest/support.ts' };

/** Each file costs an import about a millisecond, so an entry loads few, and none that it can spare. */
const CHUNKS = {
  base: /^containers\/(container|cursor|violation-\w+|unordered\/hashing|support\/(printing|random|same-value-zero))\.ts|^src\/host\/(environment\/(?!force-new)|node\/(builtins|thread-state))|^debug\/reports\/(choices|user-text)/,
  core: /^containers\/|^src\/host\/environment\/|^src\/entries\/parts\/(caching|release)/,
  reports:
    /^debug\/(reports\/|ordering\/(contra|order-prob|comparator-site)|allocators\/(allocation|memory-prob))|^src\/host\/(?!start-runtime|pages\/|node\/report-text)/,
  checks: /^debug\/(?!native|profile)|^src\/entries\/parts\/debug/,
  native: /^debug\/(native\/|profile\/(?!advice))|^src\/host\/start-runtime/,
  pipeline: /^src\/pipeline\/|^src\/adapters\/node\/(loader|tools|coverage)\.ts/,
};
const isIn =
  (files: RegExp) =>
  (id: string): boolean =>
    files.test(relative('.', id).replaceAll(sep, '/'));

const LIVE_EXPORT =
  /^Object\.defineProperty\(exports, ['"]([\w$]+)['"], \{[^{]*\{\s+return ([\w$]+);\s+\}\s+\}\);$/gm;

/**
 * A chunk exports through getters, which take time to define and use up V8's budget for inlining.
 * Only a `let` needs one. They end the file, so its source map stays right.
 */
const plainExports: Plugin = {
  name: 'plain-exports',
  renderChunk: (code) => ({
    code: code.replace(LIVE_EXPORT, (getter, name, variable) =>
      code.includes(`\nlet ${variable}`) ? getter : `exports.${name} = ${variable};`,
    ),
    map: null,
  }),
};

/** Deno takes NODE_OPTIONS too, and fails the first read that it has not been allowed. */
const DENO_GATE = `if (globalThis.Deno && ['env', 'read', 'write', 'sys'].some((name) => Deno.permissions.querySync({ name }).state !== 'granted')) return;`;

/** Tells the transform's cache one build from another, even under one version number. */
function buildId(): string {
  const hash = createHash('sha256').update(readFileSync('package.json'));
  for (const folder of ['src', 'debug']) {
    for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort())
      if (name.endsWith('.ts')) hash.update(readFileSync(`${folder}/${name}`));
  }
  return hash.digest('hex');
}

async function buildForBundlers(): Promise<void> {
  await build({
    ...shared,
    input: Object.values({ ...entries('release', 'debug', 'runtime'), ...VITEST_SUPPORT }),
    output: { dir: 'dist/esm', preserveModules: true, preserveModulesRoot: '.', sourcemap: true },
  });
}

/** These reach CommonJS through `require`, since an `import` of it starts a slow lexer. */
function writeHookFaces(): void {
  const head = `import Module from 'node:module';\nconst require = Module.createRequire(import.meta.url);\n`;
  writeFileSync('dist/node/register.mjs', `${head}require('./register.cjs');\n`);
  writeFileSync(
    'dist/node/hooked-runtime.mjs',
    `${head}export const runtime = Module[Symbol.for(import.meta.filename.replace(/hooked-runtime.mjs$/, 'runtime.cjs'))] ?? require('./runtime.cjs').runtime;\n`,
  );
}

async function buildForNode(): Promise<void> {
  const { output } = await build({
    ...shared,
    input: {
      ...entries('release', 'debug', 'select-build', 'runtime', 'vite', 'jest', 'webpack', 'cli'),
      register: './src/entries/register.ts',
      automatic: './src/adapters/automatic.ts',
      'jest-sandbox': './src/adapters/jest/sandbox.ts',
      ...VITEST_SUPPORT,
      'module-hooks': './src/adapters/node/module-hooks.ts',
    },
    plugins: [plainExports],
    transform: { define: { BUILD_ID: JSON.stringify(buildId()) } },
    output: {
      dir: 'dist/node',
      format: 'cjs',
      exports: 'named',
      strict: true,
      entryFileNames: '[name].cjs',
      chunkFileNames: 'chunks/[name].cjs',
      codeSplitting: {
        groups: Object.entries(CHUNKS).map(([name, files], index) => ({
          name,
          test: isIn(files),
          priority: 10 - index,
        })),
      },
      intro: ({ name }) => (name === 'register' ? DENO_GATE : ''),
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

  const writeFace = (name: string, namesFrom = name): void => {
    const chunk = output.find((file) => file.fileName === `${namesFrom}.cjs`);
    if (chunk?.type !== 'chunk') throw new Error(`${namesFrom} was not built`);
    const names = chunk.exports.filter((exported) => exported !== 'default').join(', ');
    const rest = chunk.exports.includes('default') ? 'export default library.default;\n' : '';
    writeFileSync(
      `dist/node/${name}.mjs`,
      `import library from './${basename(name)}.cjs';\nexport const { ${names} } = library;\n${rest}`,
    );
  };
  for (const name of ['index', 'development', 'debug', 'release']) writeFace(name, 'release');
  for (const name of ['runtime', 'module-hooks', 'automatic', 'vite', 'jest', 'webpack'])
    writeFace(name);
  writeHookFaces();
}

/**
 * The parser is an ES module, which `require` cannot load in a loader's thread or under
 * --no-experimental-require-module. So its few lines around the native binding are bundled, and
 * package.json pins its version.
 */
async function buildCompiler(): Promise<void> {
  await build({
    platform: 'node',
    external: (id) => /^[^./]/.test(id) && id !== 'oxc-parser',
    input: { compile: './src/pipeline/compile.ts' },
    transform: { define: { 'import.meta.url': 'PARSER_FILE' } },
    output: {
      dir: 'dist/node',
      format: 'cjs',
      strict: true,
      entryFileNames: '[name].cjs',
      comments: false,
      postBanner: `/*! Includes parts of oxc-parser.\n${readFileSync('node_modules/oxc-parser/LICENSE', 'utf8')}*/`,
      intro: "const PARSER_FILE = require.resolve('oxc-parser');",
    },
  });
}

/**
 * Vitest is an ES module, and so is the set-up. It reaches the library through `imports` in
 * package.json, which picks the same build as the tests get: node/, or esm/ under jsdom and its kin.
 */
async function buildVitestSetup(): Promise<void> {
  const resolveId = (id: string) =>
    id === '../vitest/support.js' ? { id: '#vitest-support', external: true } : null;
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
  for (const folder of [
    'debug',
    'src/adapters',
    'src/cli',
    'src/pipeline',
    'src/transform',
    'src/vitest',
  ])
    rmSync(`dist/types/${folder}`, { recursive: true });
  renameSync('dist/types/src/entries/vitest.d.ts', 'dist/types/src/entries/vitest.d.mts');
  for (const name of ['register', 'vite', 'jest', 'webpack'])
    copyFileSync(`dist/types/src/entries/${name}.d.ts`, `dist/types/src/entries/${name}.d.mts`);
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  for (const extension of ['cts', 'mts']) {
    writeFileSync(`dist/types/index.d.${extension}`, "export * from './src/entries/release.js';\n");
    writeFileSync(
      `dist/types/runtime.d.${extension}`,
      '/** What instrumented code calls. It is no public API. */\nexport declare const runtime: unknown;\n',
    );
  }
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
await buildForBundlers();
await buildForNode();
await buildCompiler();
await buildVitestSetup();
buildDeclarations();
