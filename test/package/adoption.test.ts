import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bin, codesOf, runForJson } from './support/command.js';
import { BAD_SORT, SKIPPED_LISTENER } from './support/faults.js';
import { userPackage } from './support/project.js';

const APP = ['--', 'node', 'app.js'];

test('findings, baseline, green, a new bug, red, fixed, green', () => {
  const old = `const prices = [9, 80];\nprices.sort();\n${SKIPPED_LISTENER}`;
  const first = userPackage({ 'app.js': old });
  const flags = ['run', '--baseline', 'known.json'];
  expect(first.run(bin, ['run', ...APP]).status).toBe(1);
  expect(first.run(bin, [...flags, '--update-baseline', ...APP])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('updated the baseline known.json: 2 added, 0 removed'),
  });

  const clone = userPackage();
  cpSync(first.root, clone.root, { recursive: true });
  const baseline = clone.read('known.json');
  const check = (code: string) => clone.write({ 'app.js': code }).run(bin, [...flags, ...APP]);
  const green = {
    status: 0,
    stderr: expect.stringContaining(': no new violations; 2 sites in the baseline;'),
  };
  expect(check(`// moved\n${old}`.replaceAll('\n', '\r\n'))).toMatchObject(green);

  const red = check(`${BAD_SORT}\n${old}`);
  expect(red.status).toBe(1);
  expect(red.stderr.match(/^app\.js.*/gm)).toEqual(['app.js:1:14  numeric-default-sort, 1 time']);
  expect(check(`[9, 80].sort((a, b) => a - b);\n${old}`)).toMatchObject(green);

  expect(check(SKIPPED_LISTENER)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(
      'no longer occurs: numeric-default-sort in app.js  prices.sort();',
    ),
  });
  clone.write({ 'app.js': 'process.exit(4);' });
  expect(clone.run(bin, [...flags, '--update-baseline', ...APP]).status).toBe(4);
  expect(clone.read('known.json')).toBe(baseline);
});

test('package.json sets up the command and the hook alike, and a flag wins', () => {
  const safeContainers = {
    mode: 'pedantic',
    exclude: 'old.js',
    disable: ['loop-skips'],
    baseline: 'known.json',
  };
  const folder = userPackage({
    'package.json': JSON.stringify({ safeContainers }),
    'old.js': BAD_SORT,
    'app.js': `require('./old.js');${SKIPPED_LISTENER}const last = listeners[9];`,
  });
  const hooked = () => folder.node(['--import', 'safe-containers/register', 'app.js']);
  expect(hooked().stderr).toMatch(/^ViolationError.*\[index-out-of-range]/m);
  expect(runForJson(folder, ['--update-baseline', ...APP])).toMatchObject({
    mode: 'pedantic',
    violations: [],
    baseline: { known: [{ code: 'index-out-of-range' }], stale: [] },
  });
  expect(hooked()).toEqual({ status: 0, stdout: '', stderr: '' });
  const flagged = runForJson(folder, ['--mode', 'debug', '--include', 'old.js', ...APP]);
  expect([flagged.mode, codesOf(flagged.violations)]).toEqual(['debug', ['numeric-default-sort']]);
});

test('a mode in package.json does not turn the checks on in production, and a wrong key stops only the checks', () => {
  const app = "console.log(require('safe-containers').currentMode());";
  const folder = userPackage({
    'package.json': '{ "safeContainers": { "mode": "debug", "exlcude": [] } }',
    'app.js': app,
  });
  expect(folder.node(['app.js']).stdout).toBe('release\n');
  expect(folder.run(bin, ['run', ...APP])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('did you mean "exclude"?'),
  });
});

test('a document has standard output to itself, or goes to a file beside the summary', () => {
  const folder = userPackage({ 'app.js': `process.stdout.write('own'); ${BAD_SORT}` });
  const run = (...flags: string[]) =>
    folder.run(bin, ['run', ...flags, ...APP], { GITHUB_WORKSPACE: '' });
  expect(JSON.parse(run('--format', 'sarif').stdout).runs[0].results).toHaveLength(1);
  expect(run('--format', 'GitHub').stdout).toMatch(/^own\n::error file=app\.js,line=1,/);
  expect(run('--output', 'out/report.html')).toEqual({
    status: 1,
    stdout: 'own',
    stderr: expect.stringContaining('1 violation at 1 site'),
  });
  expect(folder.read('out/report.html')).toMatch(/^<!doctype html>/);
  expect(run('--output', 'out')).toMatchObject({ status: 2, stdout: '' });
  expect(run('--output', 'x', '--baseline', 'x', '--update-baseline').status).toBe(2);
  expect(existsSync(folder.path('x'))).toBe(false);
});

test('a finding is printed once, while the command still runs', async () => {
  const folder = userPackage({
    'app.js': `for (const _ of [1, 2]) ${BAD_SORT}\nprocess.stdin.resume();`,
  });
  const child = spawn(bin, ['run', ...APP], { cwd: folder.root, env: { PATH: process.env.PATH } });
  let output = '';
  child.stderr.on('data', (text) => (output += text));
  await once(child.stderr, 'data');
  expect(output).toMatch(/^ViolationError: .*\[numeric-default-sort]\n {2}used +app\.js:1:/);
  child.stdin.end();
  await once(child, 'close');
  const [live, summary] = output.split('safe-containers: found');
  expect(live.match(/ViolationError/g)).toHaveLength(1);
  expect(summary).toContain('2 violations at 1 site');
});
