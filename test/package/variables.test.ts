import { describe, expect, test } from 'vitest';
import { outputOf } from './support/folder.js';
import { userFolder } from './support/project.js';

const folder = userFolder({
  'mode.mjs': `import { currentMode } from 'safe-containers';
    import 'safe-containers/debug';
    console.log(currentMode());`,
  'stale.mjs': `import { Vector } from 'safe-containers/debug';
const queue = new Vector([1, 2], { name: 'queue' });
const next = queue.begin();
queue.pushBack(3);
if (process.argv[2]) process.stderr.write('noise\\n'.repeat(1e6));
try {
  for (let round = 0; round < 3; round++) next.value;
  console.log(next.value);
  for (const position of [next, queue.end()]) position.value;
} finally {
  console.log('went on');
}`,
});

const runStale = (name: string, value: string, ...args: string[]) =>
  folder.node(['stale.mjs', ...args], { [`SAFE_CONTAINERS_${name}`]: value });

const REPORT = new RegExp(
  [
    String.raw`ViolationError: .+ \[iterator-invalidated\]`,
    String.raw`  used +stale\.mjs:7:48 +for \(let round.+`,
    String.raw`  invalidated +stale\.mjs:4:7 +queue\.pushBack\(3\);.+`,
    String.raw`  container +Vector "queue", size 3, capacity 4`,
    String.raw`  fix +.+\n`,
  ].join('\n'),
);

test('a value that is not understood stops the program, naming the variable and choices', () => {
  const { status, stdout, stderr } = folder.node(['mode.mjs'], { SAFE_CONTAINERS_MODE: 'debgu' });
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/SAFE_CONTAINERS_MODE is "debgu".*release, assertions, debug, pedantic/);
});

test('a misspelt name gets one warning, and a right one gets none', () => {
  const misspelt = folder.node(['mode.mjs'], { SAFE_CONTAINERS_MOED: 'debug' });
  expect(outputOf(misspelt)).toBe('release\n');
  expect(misspelt.stderr.match(/SAFE_CONTAINERS_MOED is ignored/g)).toHaveLength(1);
  expect(folder.node(['mode.mjs'], { SAFE_CONTAINERS_MODE: 'debug' }).stderr).toBe('');
});

describe('SAFE_CONTAINERS_ON_VIOLATION', () => {
  test('unset, an uncaught violation prints its report and fails the program', () => {
    const { status, stderr } = folder.node(['stale.mjs']);
    expect(status).toBe(1);
    expect(stderr).toMatch(REPORT);
  });

  test('log reports once for each code and site, and goes on as release would', () => {
    const run = runStale('ON_VIOLATION', 'LOG');
    expect(outputOf(run)).toBe('1\nwent on\n');
    const reports = run.stderr.matchAll(/\[([a-z-]+)\]\n {2}used +stale\.mjs:(\d+)/g);
    expect([...reports].map(([, code, line]) => `${code} ${line}`)).toEqual([
      'iterator-invalidated 7',
      'iterator-invalidated 8',
      'iterator-invalidated 9',
      'iterator-out-of-range 9',
    ]);
  });

  test.each([
    ['an empty pipe', []],
    ['a pipe that the program has filled', ['noisy']],
  ])('abort exits at once with status 134, its whole report written to %s', (_, args) => {
    const { status, stdout, stderr } = runStale('ON_VIOLATION', 'abort', ...args);
    expect({ status, stdout }).toEqual({ status: 134, stdout: '' });
    expect(stderr.slice(-1000)).toMatch(REPORT);
    expect(stderr.match(/ViolationError/g)).toHaveLength(1);
  });
});

test('SAFE_CONTAINERS_TRACE decides which earlier lines are recorded', () => {
  expect(runStale('TRACE', 'full').stderr).toMatch(/created +stale\.mjs:3:20/);
  expect(runStale('TRACE', 'off').stderr).toMatch(/invalidated +\(line not recorded\)/);
});

test('SAFE_CONTAINERS_DISABLE lets the codes it names pass, and no others', () => {
  const { stdout, stderr } = runStale('DISABLE', 'empty-container, Iterator-Invalidated');
  expect(stdout).toBe('1\nwent on\n');
  expect(stderr).toContain('[iterator-out-of-range]');
});
