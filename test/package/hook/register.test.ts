import { readdirSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { BAD_SORT } from '../support/faults.js';
import { jsonOf, repository, type Files, type Folder } from '../support/folder.js';
import { userPackage } from '../support/project.js';
import { siteOfText } from '../support/stale-iterator.js';

const HOOK = ['--import', 'safe-containers/register'];
const TSX = ['--import', pathToFileURL(join(repository, 'node_modules/tsx/dist/loader.mjs')).href];

/** Prints what the `run` of each file in its arguments throws. `require:` picks that loader. */
const DRIVER = `
import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
const results = {};
for (const argument of process.argv.slice(2)) {
  const name = argument.replace('require:', '');
  const module = name === argument ? await import('./' + name) : require('./' + name);
  try {
    results[name] = (await (module.run ?? module.default.run)()) ?? 'ran';
  } catch (error) {
    results[name] = error.sites ?? error.stack.split('\\n')[1];
  }
}
console.log(JSON.stringify(results));`;

const project = (files: Files) => userPackage({ 'driver.mjs': DRIVER, ...files });
const esm = (body: string) => `export function run() { ${body} }`;
const cjs = (body: string) => `exports.run = function () { ${body} };`;
const sortIn = (folder: Folder, name: string) => ({ used: siteOfText(folder, name, 'sort') });

/** The checks that are added to the start of the line move the columns of the rest. */
const SHIFT = 'const a = [1]; for (const x of a) a[x - 1] = x;';
const STALE = `${SHIFT} const v = new Vector([1]), it = v.begin(); v.pushBack(2); return it.value;`;
const THROW = `${SHIFT} throw new Error();`;
const IMPORT = "import { Vector } from 'safe-containers/debug';\n";
const staleIn = (folder: Folder, name: string) => ({
  used: siteOfText(folder, name, 'value'),
  invalidated: siteOfText(folder, name, 'pushBack'),
});

function frameOf(folder: Folder, name: string) {
  const { line, column } = siteOfText(folder, name, 'new Error');
  return expect.stringContaining(`${name}:${line}:${column}`);
}

test('every kind of file is checked, and reported at its own line and column', () => {
  const files = {
    'module.mjs': esm(BAD_SORT),
    'common.cjs': `${cjs(BAD_SORT)}\nreturn;`,
    'required.mjs': esm(BAD_SORT),
    'detected.js': esm(BAD_SORT),
    'crlf.cjs': `// one\r\n// two\r\n${cjs(BAD_SORT)}\r\n`,
    'shebang.mjs': `#!/usr/bin/env node\n${esm(BAD_SORT)}`,
    'shebang.cjs': `#!/usr/bin/env node\n${cjs(BAD_SORT)}`,
    'strict.cjs': `'use strict'\n${cjs(`if (!function () { return this; }()) ${BAD_SORT}`)}`,
    'größe 日本.mjs': esm(`'é😀日本'; ${BAD_SORT}`),
  };
  const folder = project({
    ...files,
    'bom.mjs': `\uFEFF${esm(BAD_SORT)}`,
    'bom.cjs': `\uFEFF${cjs(BAD_SORT)}`,
    'early.mjs': `import { early } from './late.mjs';
      export function hoisted() { ${BAD_SORT} }
      ${esm('throw early;')}`,
    'late.mjs': `import { hoisted } from './early.mjs';
      export let early;
      try { hoisted(); } catch (error) { early = error; }`,
    'worker.mjs': `import { Worker } from 'node:worker_threads';
      import { once } from 'node:events';
      const argv = ['module.mjs', 'common.cjs'];
      ${esm("return once(new Worker('./driver.mjs', { argv, stdout: true }).stdout, 'data').then(JSON.parse);")}`,
  });
  const names = Object.keys(files);
  const args = [...names, 'bom.mjs', 'bom.cjs', 'early.mjs', 'worker.mjs'];
  const sites = (list: string[]) => Object.fromEntries(list.map((n) => [n, sortIn(folder, n)]));
  const afterBom = (name: string) => {
    const { used } = sortIn(folder, name);
    return { used: { ...used, column: used.column - 1 } };
  };
  const loads = args.map((name) => name.replace(/^required/, 'require:$&'));
  expect(jsonOf(folder.node([...HOOK, 'driver.mjs', ...loads]))).toEqual({
    ...sites([...names, 'early.mjs']),
    'bom.mjs': afterBom('bom.mjs'),
    'bom.cjs': afterBom('bom.cjs'),
    'worker.mjs': sites(['module.mjs', 'common.cjs']),
  });
});

const TYPES = 'interface Job {\n  id: number;\n}\n\n';
const TYPESCRIPT = {
  sort: TYPES + esm(`const job: Job = { id: 1 }; ${BAD_SORT}`),
  stale: IMPORT + TYPES + esm(`const job: Job = { id: 1 }; ${STALE}`),
  thrown: TYPES + esm(`const job: Job = { id: 1 }; ${THROW}`),
  ignored: TYPES + esm(`\n// safe-containers-ignore\n${BAD_SORT}\n`),
};
const typescriptFiles = Object.fromEntries(
  Object.entries(TYPESCRIPT).flatMap(([name, text]) =>
    ['mts', 'cts'].map((extension) => [`${name}.${extension}`, text]),
  ),
);

function typescriptResults(folder: Folder, extension: 'ts' | 'js', hasMappedStacks = true) {
  return Object.fromEntries(
    ['m', 'c'].flatMap((kind) => [
      [`sort.${kind}${extension}`, sortIn(folder, `sort.${kind}ts`)],
      [`stale.${kind}${extension}`, staleIn(folder, `stale.${kind}ts`)],
      [`ignored.${kind}${extension}`, 'ran'],
      [
        `thrown.${kind}${extension}`,
        hasMappedStacks ? frameOf(folder, `thrown.${kind}ts`) : expect.any(String),
      ],
    ]),
  );
}

test.each([
  ['before', [...HOOK, ...TSX]],
  ['after', [...TSX, ...HOOK]],
])('%s tsx, sites, stacks and ignore comments are those of the TypeScript', (_, flags) => {
  const folder = project(typescriptFiles);
  const run = folder.node([...flags, 'driver.mjs', ...Object.keys(typescriptFiles)]);
  expect(jsonOf(run)).toEqual(typescriptResults(folder, 'ts'));
});

test.each([[[]], [['--enable-source-maps']]])("tsc's maps are chained, with flags %j", (flags) => {
  const folder = project(typescriptFiles);
  const compilerOptions = {
    module: ts.ModuleKind.NodeNext,
    sourceMap: true,
    removeComments: true,
  };
  const compiled = Object.entries(typescriptFiles).map(([fileName, text]) => {
    const { outputText, sourceMapText } = ts.transpileModule(text, { fileName, compilerOptions });
    const name = fileName.replace(/ts$/, 'js');
    folder.write({ [name]: outputText, [`${name}.map`]: sourceMapText! });
    return name;
  });
  expect(jsonOf(folder.node([...flags, ...HOOK, 'driver.mjs', ...compiled]))).toEqual(
    typescriptResults(folder, 'js', flags.length > 0),
  );
});

test('under --enable-source-maps, a stack has the columns of the file as written', () => {
  const folder = project({ 'a.mjs': esm(THROW), 'b.cjs': cjs(THROW) });
  const run = folder.node(['--enable-source-maps', ...HOOK, 'driver.mjs', 'a.mjs', 'b.cjs']);
  expect(jsonOf(run)).toEqual({
    'a.mjs': frameOf(folder, 'a.mjs'),
    'b.cjs': frameOf(folder, 'b.cjs'),
  });
});

test("a container's report has the right column, whether or not its file was instrumented", () => {
  const folder = project({
    'stale.mjs': IMPORT + esm(STALE),
    'stale.cjs': `const { Vector } = require('safe-containers/debug');${cjs(STALE)}`,
    'required.mjs': "export { run } from './imported.mjs';",
    'imported.mjs': IMPORT + esm(STALE),
  });
  const args = ['driver.mjs', 'stale.mjs', 'stale.cjs', 'require:required.mjs'];
  expect(jsonOf(folder.node([...HOOK, ...args]))).toEqual({
    'stale.mjs': staleIn(folder, 'stale.mjs'),
    'stale.cjs': staleIn(folder, 'stale.cjs'),
    'required.mjs': staleIn(folder, 'imported.mjs'),
  });
});

test('a file that cannot be parsed runs as it is, with one warning', () => {
  const folder = project({ 'odd.cjs': cjs(`%IsSmi(1); ${BAD_SORT}`) });
  const run = folder.node(['--allow-natives-syntax', ...HOOK, 'driver.mjs', 'odd.cjs']);
  expect(jsonOf(run)).toEqual({ 'odd.cjs': 'ran' });
  expect(run.stderr).toMatch(/^safe-containers: .*odd\.cjs runs unchecked: .+\n$/);
});

test.each([
  [{}, ['a.mjs', 'b.cjs']],
  [{ MODE: 'release' }, []],
  [{ DISABLE: 'numeric-default-sort' }, []],
  [{ INCLUDE: 'node_modules/dep', EXCLUDE: '*.mjs' }, ['b.cjs', 'node_modules/dep/c.js']],
  [{ MODE: 'pedantic' }, ['a.mjs', 'b.cjs', 'read.mjs']],
  [{ MODE: 'pedantic', INCLUDE: 'reader' }, ['a.mjs', 'b.cjs', 'read.mjs']],
  [
    { MODE: 'pedantic', INCLUDE: 'reader', PEDANTIC_FILES: 'all' },
    ['a.mjs', 'b.cjs', 'read.mjs', 'node_modules/reader/d.js'],
  ],
])('under %j, what is logged is in %j, and the program goes on', (settings, reported) => {
  const files = {
    'a.mjs': esm(BAD_SORT),
    'b.cjs': cjs(BAD_SORT),
    'node_modules/dep/c.js': cjs(BAD_SORT),
    'read.mjs': esm('const a = [1], i = 5; a[i];'),
    'node_modules/reader/d.js': cjs('const a = [1], i = 5; a[i];'),
  };
  const variables = Object.entries({ ...settings, ON_VIOLATION: 'log' }).map(([name, value]) => [
    `SAFE_CONTAINERS_${name}`,
    value,
  ]);
  const args = [...HOOK, 'driver.mjs', ...Object.keys(files)];
  const run = project(files).node(args, Object.fromEntries(variables));
  expect(Object.values(jsonOf(run))).toEqual(Object.keys(files).map(() => 'ran'));
  expect(run.stderr.match(/(?<=used +)\S+(?=:\d+:)/g) ?? []).toEqual(reported);
});

test('no global but toString is patched, and the library is not instrumented even if everything is included', () => {
  const folder = project({
    'globals.cjs': `
      const owners = [Array, Map, Set, Object, Function, Error, Object.getPrototypeOf(Int8Array)];
      const snapshot = () => [globalThis, ...owners, ...owners.map((owner) => owner.prototype)]
        .flatMap((owner) => Reflect.ownKeys(owner).flatMap((key) => {
          const { value, get } = Object.getOwnPropertyDescriptor(owner, key);
          return owner === globalThis ? [key] : [key, value, get];
        }));
      snapshot(); // Looking at Node's lazy globals adds some more.
      const before = snapshot();
      exports.run = () => snapshot().filter((item, i) => !Object.is(item, before[i])).map((item) => item.name);`,
    'stale.mjs': IMPORT + esm(STALE),
    'library.mjs': `${IMPORT}function mine(a) { a.sort(); }
      ${esm('return [mine, Object.getPrototypeOf(Vector), Vector].map((f) => /[$]sc/.test(f.toString(Symbol.for("safe-containers.raw-text"))));')}`,
  });
  const args = ['-r', './globals.cjs', ...HOOK, 'driver.mjs', 'stale.mjs', 'library.mjs'];
  expect(jsonOf(folder.node([...args, 'globals.cjs'], { SAFE_CONTAINERS_INCLUDE: '**' }))).toEqual({
    'stale.mjs': staleIn(folder, 'stale.mjs'),
    'library.mjs': [true, false, false],
    'globals.cjs': ['toString'],
  });
});

const PRINT_PARSER_USE = `console.log(Object.keys(require.cache).some((file) => file.includes('oxc-parser')));`;

test('the cache spares the parser until a file is edited, and never breaks a run', () => {
  const app = `try { ${BAD_SORT} } catch (error) { console.log(error.sites.used.line); }\n${PRINT_PARSER_USE}`;
  const folder = userPackage({ 'app.cjs': app, 'node_modules/.keep': '' });
  const cache = folder.path('node_modules/.cache/safe-containers');
  const lineAndParserUse = () => folder.node([...HOOK, 'app.cjs']).stdout;
  expect(lineAndParserUse()).toBe('1\ntrue\n');
  expect(lineAndParserUse()).toBe('1\nfalse\n');

  folder.write({ 'app.cjs': `\n${app}` });
  expect(lineAndParserUse()).toBe('2\ntrue\n');
  expect(readdirSync(cache)).toHaveLength(1);

  truncateSync(join(cache, readdirSync(cache)[0]), 100);
  expect(lineAndParserUse()).toBe('2\ntrue\n');

  // A file in the folder's place stops even root from writing.
  rmSync(cache, { recursive: true });
  folder.write({ 'node_modules/.cache/safe-containers': '' });
  expect(lineAndParserUse()).toBe('2\ntrue\n');
});

test('a program that only uses the containers never loads the parser', () => {
  const folder = userPackage({
    'app.cjs': `try { new (require('safe-containers/debug').Vector)().back(); }
      catch (error) { console.log(error.code); }\n${PRINT_PARSER_USE}`,
  });
  expect(folder.node(['app.cjs']).stdout).toBe('empty-container\nfalse\n');
});
