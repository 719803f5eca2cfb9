import { expect, test } from 'vitest';
import { bin, runForJson } from '../support/command.js';
import { Folder } from '../support/folder.js';
import { userPackage } from '../support/project.js';

const linesOf = (sites) => sites.map(({ file, line }) => `${file.split('/').at(-1)}:${line}`);

test('each report names its callers and its own test, though tests run at once', () => {
  const folder = userPackage({
    'package.json': '{ "workspaces": ["web"] }',
    'web/lib.cjs': `exports.median = (list) => list.sort()[1];
      exports.third = (vector) => vector.get(2);
      exports.summarise = (list) => exports.median(list);`,
    'web/a.test.mjs': `import { describe, test } from 'node:test';
      import { setTimeout as sleep } from 'node:timers/promises';
      import { Vector } from 'safe-containers';
      import lib from './lib.cjs';
      describe('prices', { concurrency: true }, () => {
        test('median', async () => { await sleep(5); lib.summarise([9, 80]); });
        test('third', async () => { await sleep(20); lib.third(new Vector()); });
      });`,
  });
  for (const command of [['--test'], ['a.test.mjs']]) {
    const { violations, stderr } = runForJson(new Folder(folder.path('web')), [
      '--',
      'node',
      ...command,
    ]);
    expect(violations.map(({ test, callers }) => [test, ...linesOf(callers)])).toEqual([
      ['prices > median', 'lib.cjs:3', 'a.test.mjs:6'],
      ['prices > third', 'a.test.mjs:7'],
    ]);
    expect(stderr).toMatch(
      /^ {2}called from +web\/a\.test\.mjs:6:\d+ .*\n {2}test +prices > median$/m,
    );
  }
});

test('every kind of native report names its caller', () => {
  const misuses = [
    'a.forEach(() => a.shift())',
    'for (const x of a) a.shift()',
    'for (let i = 0; i < a.length; i++) if (a[i]) a.splice(i, 1)',
    'for (const [k] of m) { m.delete(k); m.set(k); if (a.pop() === undefined) break; }',
    'a.sort((p, q) => p > q)',
    '[].sort.call(a)',
    'a.splice(a.indexOf(0), 1)',
    'return a.filter(async () => true)',
    'a.concat(1)',
    'let sum = 0; sum += a[a.length]; return sum',
    'm[a] = 1',
    'const it = a.values(); [...it]; return [...it]',
    'const t = {}, k = "constructor"; t[k] ||= 1',
    'const g = Array(2).fill([]); g[0].push(1)',
  ];
  const folder = userPackage({
    'lib.cjs': misuses.map((code, n) => `exports[${n}] = (a, m) => { ${code}; };`).join('\n'),
    'app.cjs': misuses
      .map((_, n) => `require('./lib.cjs')[${n}]([9, 80, 100], new Map([[1], [2]]));`)
      .join('\n'),
  });
  const { violations } = runForJson(folder, ['node', 'app.cjs']);
  expect(violations.map(({ callers }) => linesOf(callers))).toEqual(
    misuses.map((_, n) => [`app.cjs:${n + 1}`]),
  );
});

test('a fault inside a package leads with each of the user’s calls, where a comment can accept it', () => {
  const folder = userPackage({
    'node_modules/@acme/list/index.js':
      'exports.drain = (list) => {\n  for (const x of list)\n    list.shift();\n};',
    'app.js': `const { drain } = require('@acme/list');
      drain([1, 2, 3]);
      drain([4, 5, 6]);
      // safe-containers-ignore loop-skips -- reported upstream
      drain([7, 8, 9]);`,
  });
  const { stderr } = folder.run(bin, ['run', '--include', '@acme/list', 'node', 'app.js']);
  expect(stderr.match(/^app\.js:\d+/gm)).toEqual(['app.js:2', 'app.js:3']);
  expect(stderr).toMatch(
    /\[loop-skips]\n {2}your call +app\.js:2:7 +drain.*\n {2}used +node_modules/,
  );
  expect(stderr).toMatch(/^ {2}fix +pass a copy of the list.*update @acme\/list/m);
});
