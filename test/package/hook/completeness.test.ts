import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { bin, codesOf, runForJson } from '../support/command.js';
import { BAD_SORT } from '../support/faults.js';
import { Folder } from '../support/folder.js';
import { userPackage } from '../support/project.js';

const START =
  "const { execSync, spawnSync, fork } = require('node:child_process'), { Worker } = require('node:worker_threads');";
const starting = (statement: string) =>
  userPackage({ 'app.js': START + statement, 'child.js': BAD_SORT });

describe('a child process or worker', () => {
  test.each([
    "spawnSync(process.execPath, ['child.js'], { env: { ...process.env, NODE_OPTIONS: '--no-warnings' } });",
    "fork('child.js', { env: { ...process.env, NODE_OPTIONS: '' } });",
    "execSync('NODE_OPTIONS=--no-warnings node child.js');",
    'execSync(\'env -i PATH="$PATH" node child.js\');',
    "new Worker('./child.js', { execArgv: [] });",
  ])('stays checked: %s', (statement) => {
    const result = runForJson(starting(statement), ['node', 'app.js']);
    expect(result).toMatchObject({
      complete: true,
      violations: [{ code: 'numeric-default-sort' }],
    });
  });

  test.each([
    "spawnSync(process.execPath, ['child.js'], { env: {} });",
    "fork('child', { env: { ONLY: 'this' } });",
    "new Worker('./child.js', { env: {} });",
  ])('that escapes makes the run incomplete: %s', (statement) => {
    const folder = starting(statement);
    const { status, warnings, stderr } = runForJson(folder, ['node', 'app.js']);
    expect([status, codesOf(warnings)]).toEqual([0, ['process-unchecked']]);
    expect(stderr).toContain('incomplete; ');
    expect(stderr).not.toContain('no violations');
    expect(runForJson(folder, ['--strict', 'node', 'app.js']).status).toBe(3);
  });

  test.each([
    "spawnSync(process.execPath, ['-p', '1'], { env: {} });",
    "spawnSync('/bin/echo', ['hello'], { env: {} });",
    "new Worker('1', { eval: true }).terminate();",
    "process.exitCode = spawnSync('node', ['-e', 'process.exit(process.env[\"a-b\"] && process.argv0 === \"node\" ? 0 : 1)'], { env: { ...process.env, 'a-b': '1' } }).status;",
  ])('that runs none of the project leaves it complete: %s', (statement) => {
    expect(runForJson(starting(statement), ['--strict', 'node', 'app.js'])).toMatchObject({
      status: 0,
      complete: true,
    });
  });
});

test('a checked config file alone is not a clean result', () => {
  const folder = userPackage({ 'tool.config.js': '[1][0];', 'app.js': '' });
  const { warnings, files, stderr } = runForJson(folder, ['node', 'tool.config.js']);
  expect([codesOf(warnings), files.sources]).toEqual([
    ['nothing-checked'],
    { total: 2, checked: 1 },
  ]);
  expect(stderr).toContain('1 of 2 source files');
});

test('a file that ran unchecked makes the run incomplete, until it is excluded', () => {
  const folder = userPackage({ 'app.js': "require('./odd.js');", 'odd.js': '%IsSmi(1);' });
  const command = ['--', 'node', '--allow-natives-syntax', 'app.js'];
  expect(codesOf(runForJson(folder, command).warnings)).toEqual(['files-skipped']);
  expect(runForJson(folder, ['--exclude', 'odd.js', ...command]).complete).toBe(true);
});

test('a script with an unusual extension is checked', () => {
  const folder = userPackage({
    'tool.v2': `require('./lib.es6'); ${BAD_SORT}`,
    'lib.es6': BAD_SORT,
  });
  expect(runForJson(folder, ['node', 'tool.v2']).violations).toHaveLength(2);
});

test.each([
  ['jest', 'jest-runtime/build/index.js', 'jest-unchecked'],
  ['vitest', 'vitest/dist/workers/forks.js', 'vitest-unchecked'],
  ['vite', 'vite/dist/node/cli.js', 'bundler-unchecked'],
  ['webpack', 'webpack/lib/Compilation.js', 'bundler-unchecked'],
  ['next', 'next/dist/server/dev/hot-reloader-turbopack.js', 'bundler-unchecked'],
])('a %s whose internals are gone makes the run incomplete', (_, file, code) => {
  const changed = [
    '@jest/transform/build/index.js',
    'webpack/lib/WebpackOptionsApply.js',
    'next/dist/server/config.js',
    file,
  ];
  const folder = userPackage({
    ...Object.fromEntries(changed.map((name) => [`node_modules/${name}`, ''])),
    'app.js': changed.map((name) => `require('${name}');`).join(''),
  });
  const { command, warnings } = runForJson(folder, ['node', 'app.js']);
  expect([command.status, codesOf(warnings)]).toEqual([0, [code]]);
});

describe('a record', () => {
  const USE_UP_DESCRIPTORS = "try { for (;;) fs.openSync('/dev/null'); } catch {}";
  const JOURNAL = 'JSON.parse(process.env.SAFECONTAINERSRUN).journal';
  const runAfter = (statement: string) => {
    const folder = userPackage({
      'app.js': `const fs = require('node:fs'); ${statement}\n${BAD_SORT}`,
    });
    mkdirSync(folder.path('gone'));
    return runForJson(folder, ['sh', '-c', 'ulimit -n 200; node app.js']);
  };

  test.each([
    ['no descriptor is left', USE_UP_DESCRIPTORS],
    ['privileges were dropped', 'if (process.getuid() === 0) process.setuid(65534);'],
    ['the working folder was deleted', "process.chdir('gone'); fs.rmdirSync('../gone');"],
  ])('is kept when %s', (_, statement) => {
    expect(runAfter(statement)).toMatchObject({
      status: 1,
      complete: true,
      violations: [{ count: 1 }],
    });
  });

  test('that cannot be written is printed, and makes the run incomplete', () => {
    const closeJournal = `for (let fd = 3; fd < 200; fd++) try { if (fs.fstatSync(fd).ino === fs.statSync(${JOURNAL}).ino) fs.closeSync(fd); } catch {}`;
    const { warnings, stderr } = runAfter(`process.stderr; ${closeJournal} ${USE_UP_DESCRIPTORS}`);
    expect(codesOf(warnings)).toEqual(['records-lost']);
    expect(stderr).toMatch(/could not be recorded: EMFILE[^]*\[numeric-default-sort\]/);
  });
});

test('a command that a signal killed is said to have been', () => {
  const { status, stderr } = runForJson(
    userPackage({ 'app.js': "process.kill(process.pid, 'SIGKILL');" }),
    ['node', 'app.js'],
  );
  expect([status, stderr]).toEqual([137, expect.stringContaining('killed by SIGKILL')]);
});

test.each([
  ['its process group, as by Ctrl-C', -1],
  ['the run alone', 1],
])('each interrupt that is sent to %s reaches the command once', async (_, sign) => {
  const folder = userPackage({
    'app.js': `let count = 0; setInterval(() => {}, 1000);
      process.on('SIGINT', () => console.log(++count)).on('SIGUSR2', () => process.exit(count));
      console.log('ready');`,
  });
  const run = spawn(bin, ['run', 'node', 'app.js'], {
    cwd: folder.root,
    detached: true,
    env: { PATH: process.env.PATH },
  });
  await once(run.stdout, 'data');
  for (let count = 0; count < 2; count++) {
    process.kill(sign * run.pid!, 'SIGINT');
    await once(run.stdout, 'data');
    await delay(600);
  }
  run.kill('SIGUSR2');
  expect(await once(run, 'exit')).toEqual([2, null]);
});

test('the project is the whole workspace, and a log is where the run started', () => {
  const workspace = userPackage({
    'pnpm-workspace.yaml': '',
    'apps/web/package.json': '{}',
    'apps/web/src/app.js': "require('../../../libs/sort.js');",
    'libs/sort.js': BAD_SORT,
  });
  const start = new Folder(workspace.path('apps/web'));
  const { violations } = runForJson(start, ['sh', '-c', 'cd src && node app.js'], {
    SAFE_CONTAINERS_LOG: 'log.jsonl',
  });
  expect(violations).toMatchObject([{ sites: { used: { file: workspace.path('libs/sort.js') } } }]);
  expect(JSON.parse(start.read('log.jsonl')).code).toBe('numeric-default-sort');
});

test('a glob that matches nothing gets a warning, and one that matches does not', () => {
  const folder = userPackage({
    'app.js': "require('dep');",
    'a,b/unused.js': '',
    'node_modules/dep/index.js': '',
  });
  const globs = '--include dep --include node_modules/depp --exclude a,b --exclude scr'.split(' ');
  expect(runForJson(folder, [...globs, 'node', 'app.js'])).toMatchObject({
    complete: true,
    warnings: [
      { code: 'glob-unmatched', message: expect.stringMatching(/: node_modules\/depp; scr$/) },
    ],
  });
});

describe('the listener for pages', () => {
  const VALID = {
    code: 'loop-skips',
    sites: { used: { file: 'app.mjs', line: 1, column: 1 } },
    report: 'a \u001b[2J',
    count: 1,
  };
  const posting = (posts: [string, unknown][]) => {
    const folder = userPackage({
      'posts.json': JSON.stringify(posts),
      'app.mjs': `import { readFileSync } from 'node:fs';
        const { listener } = JSON.parse(process.env.SAFECONTAINERSRUN);
        console.log(new URL(listener).hostname);
        for (const [path, body] of JSON.parse(readFileSync('posts.json')))
          console.log(await fetch(new URL(path, listener), { method: 'POST', body: JSON.stringify(body) }).then(({ status }) => status, () => 413));`,
    });
    return { folder, ...runForJson(folder, ['node', 'app.mjs']) };
  };

  test('takes a finding on loopback, and prints it as text', () => {
    const { folder, violations, stderr } = posting([['', VALID]]);
    expect(violations).toMatchObject([{ sites: { used: { file: folder.path('app.mjs') } } }]);
    expect(stderr).toMatch(/^127\.0\.0\.1\nViolationError: a \\u001b\[2J\n204\n[^]*a \\u001b\[2J/);
  });

  test('refuses a post without the secret, too large, or of the wrong shape', () => {
    const { violations, stderr } = posting([
      ['/', VALID],
      ['', { ...VALID, report: 'x'.repeat(70_000) }],
      ['', { ...VALID, code: 'other' }],
      ['', { ...VALID, count: -1 }],
      ['', { ...VALID, sites: { used: { file: 1 } } }],
    ]);
    expect(stderr).toContain('\n404\n413\n400\n400\n400\n');
    expect(violations).toEqual([]);
  });
});

test('the hook alone makes the containers checked, unless the mode says otherwise', () => {
  const folder = userPackage({
    'app.mjs': "import { currentMode } from 'safe-containers'; console.log(currentMode());",
  });
  const modeUnder = (variables = {}) =>
    folder.node(['--import', 'safe-containers/register', 'app.mjs'], variables).stdout;
  expect([modeUnder(), modeUnder({ SAFE_CONTAINERS_MODE: 'release' })]).toEqual([
    'debug\n',
    'release\n',
  ]);
});
