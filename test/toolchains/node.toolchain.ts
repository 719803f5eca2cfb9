import { cpSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Folder, outputOf, repository, temporaryFolder } from '../package/support/folder.js';
import { installNode, NEWER_NODES } from '../package/support/nodes.js';
import { tarball } from '../package/support/project.js';
import { expectSameCoverage, PARTLY_COVERED } from './support/coverage.js';
import {
  COMMONJS,
  ES_MODULE,
  expectBothBugs,
  expectChecked,
  fix,
  runChecked,
  TYPESCRIPT,
} from './support/planted.js';
import { useSet } from './support/sets.js';

describe('tools that run on Node’s own loaders', () => {
  const project = useSet('node-tools');

  test.each(['', '--no-experimental-require-module'])('Mocha on ES modules %s', (flag) => {
    const folder = project({
      'package.json': '{ "type": "module" }',
      'work.js': ES_MODULE,
      'test/a.js': "import { work } from '../work.js'; it('works', () => { work(); });",
    });
    expectChecked(folder, 'work.js', `NODE_OPTIONS=${flag} mocha`);
  });

  test('a workspace’s sibling, from the folder of one package', () => {
    const workspace = project({
      'package.json': '{ "workspaces": ["packages/*"] }',
      'packages/app/package.json': '{}',
      'packages/app/test/a.js': "it('works', () => { require('sibling/work').work(); });",
      'packages/sibling/work.js': COMMONJS,
    });
    mkdirSync(workspace.path('node_modules'));
    symlinkSync('../packages/sibling', workspace.path('node_modules/sibling'));
    expectChecked(new Folder(workspace.path('packages/app')), '../sibling/work.js', 'mocha');
  });

  test('Yarn Plug’n’Play with CommonJS', () => {
    const yarn = project({}).path('../node_modules/.bin/yarn');
    const folder = temporaryFolder().write({
      'package.json': JSON.stringify({
        scripts: { test: 'node app.js' },
        dependencies: { 'safe-containers': 'file:package.tgz' },
      }),
      'yarn.lock': '',
      'app.js': "require('./work.js').work();",
      'work.js': COMMONJS,
    });
    onTestFinished(() => rmSync(folder.root, { recursive: true }));
    cpSync(tarball, folder.path('package.tgz'));
    const registry = outputOf(folder.run('npm', ['config', 'get', 'registry'])).trim();
    const variables = {
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
      YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
      YARN_ENABLE_TELEMETRY: 'false',
      YARN_ENABLE_GLOBAL_CACHE: 'false',
      YARN_NPM_MINIMAL_AGE_GATE: '0',
    };
    outputOf(folder.run(yarn, ['install'], variables));
    const run = () => {
      const { status, stdout, stderr } = folder.run(
        yarn,
        ['safe-containers', 'run', '--json', '--', yarn, 'test'],
        variables,
      );
      return { ...JSON.parse(stdout), status, stderr };
    };
    expectBothBugs(run(), folder, 'work.js');
    fix(folder, 'work.js');
    expect(run()).toMatchObject({ status: 0, complete: true });
  });

  describe.each([process.versions.node, NEWER_NODES.at(-1)!])(
    'coverage on Node %s is that of a plain run',
    (version) => {
      const node = () =>
        version === process.versions.node ? process.execPath : installNode(version);
      const files = {
        'covered.cjs': `${PARTLY_COVERED} module.exports = exercise;`,
        'es-covered.mjs': `${PARTLY_COVERED} export { exercise };`,
        'typed-covered.ts': `type Unused = 1;\n${PARTLY_COVERED} export { exercise };`,
        'a.test.cjs':
          "require('node:test')('runs', async () => { require('./covered.cjs')(); (await import('./es-covered.mjs')).exercise(); });",
        'pool.cjs': `const { isMainThread, parentPort, Worker } = require('node:worker_threads');
          if (isMainThread) new Worker(__filename).on('message', function () { this.terminate(); });
          else { parentPort.postMessage(require('./covered.cjs')()); setInterval(() => {}, 1000); }`,
        'typed.cjs': "require('./typed-covered.ts').exercise();",
      };
      const tableIn = (output: string) =>
        output.split('\n').filter((line) => /covered\..*\|/.test(line));
      const tsx = JSON.stringify(join(repository, 'node_modules/tsx/dist/cjs/index.cjs'));

      test.each([
        'c8 -r json-summary NODE a.test.cjs',
        'c8 -r json-summary NODE pool.cjs',
        `c8 -r json-summary NODE -r ${tsx} typed.cjs`,
        'nyc -r json-summary -e .cjs NODE a.test.cjs',
      ])('by %s', (script) =>
        expectSameCoverage(project(files), script.replace('NODE', `"${node()}"`)),
      );

      test.each(['--test', ''])('by Node itself, with "%s"', (flag) => {
        expectSameCoverage(
          project(files),
          `"${node()}" ${flag} --experimental-test-coverage --test-reporter tap a.test.cjs`,
          tableIn,
        );
      });
    },
  );
});

describe('other runtimes', () => {
  const project = useSet('runtimes');

  test.each([
    ['work.ts', TYPESCRIPT, "import { work } from './work.ts'; work();"],
    ['work.js', COMMONJS, "require('./work.js').work();"],
  ])('Bun runs %s', (file, code, app) => {
    expectChecked(project({ [file]: code, 'app.js': app }), file, 'bun app.js');
  });

  test('bun test', () => {
    const test =
      "import { test } from 'bun:test'; import { work } from './work'; test('works', () => { work(); });";
    expectChecked(project({ 'work.ts': TYPESCRIPT, 'a.test.ts': test }), 'work.ts', 'bun test');
  });

  test.each(['', '--allow-all'])(
    'under Deno the hook steps aside, and the run says so (%s)',
    (flag) => {
      const folder = project({ 'app.js': "console.log('ran', [9, 80, 100].sort()[0]);" });
      const result = runChecked(folder, `deno run ${flag} app.js`, { DENO_NO_UPDATE_CHECK: '1' });
      expect(result, result.stderr).toMatchObject({
        status: 3,
        command: { status: 0 },
        stderr: expect.stringContaining('ran 100'),
      });
      expect(result.warnings).toContainEqual({
        code: 'process-unchecked',
        message: expect.stringContaining('deno'),
      });
    },
  );
});
