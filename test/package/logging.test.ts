import { expect, test } from 'vitest';
import { outputOf } from './support/folder.js';
import { userFolder } from './support/project.js';
import { siteOfText } from './support/stale-iterator.js';

const PRELUDE = `import { configure, Vector } from 'safe-containers/debug';
const misuse = () => new Vector([1], { name: 'line\\nbreak' }).get(7);
`;
const LOG = { SAFE_CONTAINERS_LOG: 'log.jsonl' };
const LOG_MODE = { SAFE_CONTAINERS_ON_VIOLATION: 'log' };

const program = (body) => userFolder({ 'app.mjs': PRELUDE + body });
const parseLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
const recordsIn = (folder) => parseLines(folder.read('log.jsonl'));

test.each([
  ['an uncaught throw', 'misuse();', 'throw', 1],
  ['abort', 'misuse();', 'abort', 134],
  ['process.exit', 'misuse(); process.exit(3);', 'log', 3],
  ['a handler', 'configure({ onViolation() {} }); misuse();', 'throw', 0],
])('the file holds one record after %s', (_, body, onViolation, status) => {
  const folder = program(body);
  const outcome = folder.node(['app.mjs'], { ...LOG, SAFE_CONTAINERS_ON_VIOLATION: onViolation });
  expect(outcome.status).toBe(status);
  expect(recordsIn(folder)).toMatchObject([
    {
      level: 50,
      code: 'index-out-of-range',
      msg: 'get() got the index 7 [index-out-of-range]',
      sites: { used: siteOfText(folder, 'app.mjs', 'get(7)') },
      container: 'Vector "line\\nbreak", size 1, capacity 1',
    },
  ]);
});

test('repeats in log mode make one record and a count at exit, and nothing on stderr', () => {
  const folder = program('for (let i = 0; i < 20_000; i++) misuse();');
  expect(folder.node(['app.mjs'], { ...LOG, ...LOG_MODE }).stderr).toBe('');
  expect(recordsIn(folder).map(({ code, count }) => [code, count])).toEqual([
    ['index-out-of-range', undefined],
    ['index-out-of-range', 20_000],
  ]);
});

test('processes that share the file lose and tear no record', () => {
  const folder = program('for (let i = 0; i < 200; i++) try { misuse(); } catch {}').write({
    'all.mjs': `import { fork } from 'node:child_process';\nfor (let i = 0; i < 4; i++) fork('app.mjs');`,
  });
  outputOf(folder.node(['all.mjs'], LOG));
  const records = recordsIn(folder);
  expect(records).toHaveLength(800);
  expect(new Set(records.map(({ pid }) => pid)).size).toBe(4);
});

test.each([true, false])(
  "the user's own logger gets the record and the count (sync: %s)",
  (sync) => {
    const folder = program(`import pino from 'pino';
configure({ logger: pino(pino.destination({ dest: 1, sync: ${sync} })).child({ team: 'a' }) });
misuse(); misuse(); process.exit();`);
    const records = parseLines(outputOf(folder.node(['app.mjs'], LOG_MODE)));
    expect(records.map(({ team, count }) => `${team} ${count}`).sort()).toEqual([
      'a 2',
      'a undefined',
    ]);
  },
);

test('pino is loaded by the first violation, and not before', () => {
  const folder = program(`import { createRequire } from 'node:module';
const hasPino = () => Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes('pino'));
console.log(hasPino()); misuse(); console.log(hasPino());`);
  expect(outputOf(folder.node(['app.mjs'], { ...LOG, ...LOG_MODE }))).toBe('false\ntrue\n');
  expect(outputOf(folder.node(['app.mjs'], LOG_MODE))).toBe('false\nfalse\n');
});

test('an unwritable path stops the program at start-up, naming the variable', () => {
  const { status, stdout, stderr } = program("console.log('ran');").node(['app.mjs'], {
    SAFE_CONTAINERS_LOG: 'missing/log.jsonl',
  });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(
    /SAFE_CONTAINERS_LOG is ".*log\.jsonl", which cannot be written \(ENOENT\)/,
  );
});

test('without a logger the report is printed, in colour only on a terminal without NO_COLOR', () => {
  const folder = program('process.stderr.isTTY = !!process.env.AS_TERMINAL; misuse(); misuse();');
  const stderr = (variables) =>
    folder.node(['app.mjs'], { ...LOG_MODE, TERM: 'xterm', ...variables }).stderr;
  const plain = stderr({ NO_COLOR: '' });
  expect(plain).toMatch(
    /^ViolationError: get\(\) got the index 7.*happened 2 times at app\.mjs:2:\d+\n$/s,
  );
  expect(plain).not.toContain('\u001b');
  expect(stderr({ AS_TERMINAL: '1', NO_COLOR: '1' })).toBe(plain);
  expect(stderr({ AS_TERMINAL: '1', NO_COLOR: '' })).toContain('\u001b[1;31mViolationError');
});
