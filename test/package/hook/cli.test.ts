import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bin, codesOf, runForJson } from '../support/command.js';
import { BAD_SORT, SKIPPED_LISTENER } from '../support/faults.js';
import { repository } from '../support/folder.js';
import { userPackage } from '../support/project.js';
import { siteOfText } from '../support/stale-iterator.js';

test('npm test over node --test passes, and the summary adds up its processes', () => {
  const testFile = `import test from 'node:test';
    import { median } from '../median.js';
    test('median', () => { median(); median(); });`;
  const folder = userPackage({
    'package.json': '{ "type": "module", "scripts": { "test": "node --test" } }',
    'median.js': `export function median() {\n  ${BAD_SORT}\n}`,
    'test/a.test.js': testFile,
    'test/b.test.js': testFile + SKIPPED_LISTENER,
  });
  const { status, stdout, stderr } = folder.run(bin, ['run', '--', 'npm', 'test']);
  expect(stdout).toMatch(/pass 2\n.*fail 0/);
  expect(stdout).not.toContain('ViolationError');
  expect(stderr).toMatch(/^median\.js:2:16 {2}numeric-default-sort, 4 times$/m);
  expect(stderr).toMatch(/invalidated +test\/b\.test\.js:4:\d+ +const listeners/);
  expect(stderr).toMatch(/fix +pass a comparator/);
  expect(stderr).toContain(BAD_SORT);
  expect(stderr).toMatch(
    /: 5 violations at 2 sites; 3 files checked \(3 of 3 source files in the project\)\n$/,
  );
  expect(status).toBe(1);
});

test('a correct program keeps its output, arguments and NODE_OPTIONS, and leaves no file', () => {
  const folder = userPackage({
    'app.cjs': 'console.log(process.argv.slice(2), process.title, require.main === module);',
  });
  mkdirSync(folder.path('tmp'));
  const variables = { NODE_OPTIONS: '--title="my title"', TMPDIR: folder.path('tmp') };
  expect(folder.run(bin, ['run', 'node', 'app.cjs', '--json', '$a b'], variables)).toEqual({
    status: 0,
    stdout: "[ '--json', '$a b' ] my title true\n",
    stderr:
      '\nsafe-containers: no violations; 1 file checked (1 of 1 source file in the project)\n',
  });
  expect(readdirSync(folder.path('tmp'))).toEqual([]);
});

test('--json is alone on standard output, flags add to variables, and a failure keeps its status', () => {
  const faulty = ['node_modules/a/i.js', 'node_modules/b/i.js', 'c.js', 'd.js', 'e.js'];
  const folder = userPackage({
    ...Object.fromEntries(faulty.map((name) => [name, BAD_SORT])),
    'app.js': `${faulty.map((name) => `require('./${name}');`).join('')}
      try { require('./broken.js'); } catch {}
      console.log('mode', require('safe-containers').currentMode());
      process.exit(7);`,
    'broken.js': 'let let = ;',
  });
  const flags = '--mode pedantic --include node_modules/b --exclude d.js --exclude e.js'.split(' ');
  const result = runForJson(folder, [...flags, '--', 'node', 'app.js'], {
    SAFE_CONTAINERS_INCLUDE: 'node_modules/a',
    SAFE_CONTAINERS_EXCLUDE: 'c.js',
    SAFE_CONTAINERS_MODE: 'debug',
  });
  expect(result).toEqual({
    status: 7,
    complete: true,
    mode: 'pedantic',
    command: { args: ['node', 'app.js'], status: 7, signal: null, error: null },
    violations: faulty.slice(0, 2).map((name) => ({
      code: 'numeric-default-sort',
      count: 1,
      sites: { used: siteOfText(folder, name, 'sort') },
      related: [],
      callers: [{ file: folder.path('app.js'), line: 1, column: expect.any(Number) }],
      report: expect.stringContaining(BAD_SORT),
    })),
    files: {
      checked: ['app.js', ...faulty.slice(0, 2)].map((name) => folder.path(name)),
      skipped: [{ file: folder.path('broken.js'), reason: expect.any(String) }],
      sources: { total: 2, checked: 1 },
    },
    warnings: [],
    stderr: expect.stringMatching(/^mode pedantic\n[^]*3 files checked, 1 skipped/),
  });
  expect(result.stderr.match(/broken\.js/g)).toHaveLength(1);
});

test("the user's own onViolation stands, and an inner run is seen by the outer one", () => {
  const folder = userPackage({ 'app.js': `${BAD_SORT} console.log('went', 'on');` });
  const result = runForJson(folder, ['--', bin, 'run', '--', 'node', 'app.js'], {
    SAFE_CONTAINERS_ON_VIOLATION: ' Abort ',
  });
  expect(result).toMatchObject({ status: 134, violations: [{ count: 1 }], warnings: [] });
  expect(result.stderr).not.toContain('went on');
});

test('an entry point that only a require hook understands still runs, as do its workers', () => {
  const folder = userPackage({
    'hook.cjs': "require.extensions['.jsx'] = require.extensions['.js'];",
    'app.jsx': `${BAD_SORT} new (require('node:worker_threads').Worker)('./worker.mjs');`,
    'worker.mjs': SKIPPED_LISTENER,
  });
  const { violations } = runForJson(folder, ['node', '-r', './hook.cjs', 'app.jsx']);
  expect(codesOf(violations)).toEqual(['numeric-default-sort', 'loop-skips']);
});

test('TypeScript is checked under the tsx command', () => {
  const folder = userPackage({
    'app.ts': `import './sorts.js';\nvoid import('./loops.cjs');`,
    'sorts.ts': `type Unused = 1;\n${BAD_SORT}`,
    'loops.cts': SKIPPED_LISTENER,
  });
  expect(runForJson(folder, [join(repository, 'node_modules/.bin/tsx'), 'app.ts'])).toMatchObject({
    violations: [
      { code: 'loop-skips', count: 1 },
      { sites: { used: siteOfText(folder, 'sorts.ts', 'sort') } },
    ],
    files: { checked: { length: 3 }, skipped: [] },
  });
});

test('what a required ES module imports is checked', () => {
  const folder = userPackage({
    'app.cjs': "require('./required.mjs');",
    'required.mjs': "import './imported.mjs';",
    'imported.mjs': BAD_SORT,
  });
  const { violations } = runForJson(folder, ['node', 'app.cjs']);
  expect(violations).toMatchObject([{ sites: { used: { file: folder.path('imported.mjs') } } }]);
});

test('a run that checked nothing says so', () => {
  const result = runForJson(userPackage(), ['--', 'node', '-e', BAD_SORT]);
  expect([result.status, codesOf(result.warnings)]).toEqual([0, ['nothing-checked']]);
  expect(result.stderr).toContain('warning: no file was checked');
  expect(result.stderr).not.toContain('no violations');
});

test.each([
  ['SIGTERM', '', 143],
  ['SIGINT', "process.on('SIGINT', () => process.exit(5));", 5],
])('%s is passed on, and the summary is still printed', (signal, handler, status) => {
  const folder = userPackage({
    'app.js': `${BAD_SORT} ${handler}
      setTimeout(() => {}, 20_000);
      process.kill(process.ppid, '${signal}');`,
  });
  expect(runForJson(folder, ['node', 'app.js'])).toMatchObject({
    status,
    command: { signal: handler ? null : signal },
    stderr: expect.stringContaining('1 violation at 1 site'),
  });
});

test("a command that cannot start gets a shell's status", () => {
  const folder = userPackage({ 'notes.txt': '' });
  expect(runForJson(folder, ['./no\u001bsuch'])).toMatchObject({
    status: 127,
    stderr: 'safe-containers: cannot run ./no\\u001bsuch: command not found\n',
  });
  expect(runForJson(folder, ['./notes.txt']).status).toBe(126);
});

test('a bad flag or variable is status 2, and runs nothing', () => {
  const folder = userPackage();
  const command = ['--', 'node', '-p', '1'];
  expect(folder.run(bin, ['run', '--mdoe', ...command])).toEqual({
    status: 2,
    stdout: '',
    stderr: 'safe-containers: unknown option "--mdoe"\nSee safe-containers --help\n',
  });
  expect(folder.run(bin, ['run', ...command], { SAFE_CONTAINERS_TRACE: 'some' })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('SAFE_CONTAINERS_TRACE is "some"'),
  });
});

test('--help and --version print on standard output', () => {
  const { version } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
  const folder = userPackage();
  expect(folder.run(bin, ['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  expect(folder.run(bin, ['--help']).stdout).toMatch(/^Usage: safe-containers run /);
});
