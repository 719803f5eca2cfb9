import { expect, test } from 'vitest';
import { bin } from '../support/command.js';
import { jsonOf } from '../support/folder.js';
import { userPackage } from '../support/project.js';

const profileOf = (folder, ...args: string[]) =>
  jsonOf(folder.run(bin, ['profile', '--json', ...args]));

test('counts merge across processes and workers, name the main caller, and repeat exactly', () => {
  const folder = userPackage({
    'node_modules/lists/index.js': 'exports.has = (list, x) => list.includes(x);',
    'work.js': `const { has } = require('lists');
      const all = [...Array(500).keys()];
      for (const x of all.slice(0, 100)) has(all, x);
      for (const x of all) has(all, -1);`,
    'app.js': `require('./work.js');
      require('node:child_process').fork('./work.js');
      new (require('node:worker_threads').Worker)('./work.js');`,
  });
  const result = profileOf(folder, '--include', 'lists', 'node', 'app.js');
  expect(result).toMatchObject({
    complete: true,
    growth: [],
    advice: [
      {
        code: 'linear-search',
        sites: { used: { file: folder.path('node_modules/lists/index.js'), line: 1 } },
        callers: [{ file: folder.path('work.js'), line: 4 }],
        calls: 3 * 600,
        largest: 500,
        steps: 3 * (5050 + 500 * 500),
        stepsAfter: 3 * (600 + 500),
        fix: expect.stringContaining('Set'),
      },
    ],
  });
  expect(profileOf(folder, '--include', 'lists', 'node', 'app.js')).toEqual(result);
});

test('the program keeps its output, mode and status, and a container’s advice has both lines', () => {
  const folder = userPackage({
    'app.mjs': `import { currentMode, Vector } from 'safe-containers';
      const samples = new Vector();
      for (let i = 0; i < 50000; i++) samples.pushBack(i);
      console.log(currentMode(), [9, 80].sort());
      process.exit(3);`,
  });
  const { status, stdout, stderr } = folder.run(bin, ['profile', 'node', 'app.mjs']);
  expect({ status, stdout }).toEqual({ status: 3, stdout: folder.node(['app.mjs']).stdout });
  expect(stderr).toMatch(
    /\[vector-too-small]\n {2}created +app\.mjs:2:23 +const samples.*\n {2}used +app\.mjs:3:/,
  );
  expect(folder.run(bin, ['run', 'node', 'app.mjs']).stderr).toContain('[numeric-default-sort]');
});

test('a server that is stopped with Ctrl-C still gets its growth listed', () => {
  const folder = userPackage({
    'server.js': `const sessions = new Map();
      setInterval(function serve() {
        if (sessions.size >= 300) return;
        sessions.set(sessions.size, {});
        if (sessions.size < 300) setImmediate(serve);
        else process.kill(process.ppid, 'SIGINT');
      }, 50);`,
  });
  expect(folder.run(bin, ['profile', 'node', 'server.js'])).toMatchObject({
    status: 130,
    stderr: expect.stringMatching(
      /the Map grew to about (29\d|300) .*\[unbounded-growth]\n {2}used +server\.js:4:/,
    ),
  });
});

test('a run that saw nothing says so, and the options of run are refused', () => {
  const folder = userPackage();
  const { stderr } = folder.run(bin, ['profile', 'node', '-e', '0']);
  expect(stderr).toMatch(/incomplete; 0 files profiled/);
  expect(folder.run(bin, ['profile', '--strict', 'node']).status).toBe(2);
  expect(folder.run(bin, ['profile', '--format', 'sarif', 'node']).status).toBe(2);
});
