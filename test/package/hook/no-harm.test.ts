import { chmodSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { GC_FLAGS } from '../../support/gc.js';
import { bin } from '../support/command.js';
import { BAD_SORT } from '../support/faults.js';
import { outputOf, type Files } from '../support/folder.js';
import { userPackage } from '../support/project.js';

const HOOK = ['--import', 'safe-containers/register'];
const project = (files: Files) => userPackage({ 'node_modules/.keep': '', ...files });

/** The first file is the program. It must succeed and print something, the same with the hook. */
function expectSame(files: Files, flags: string[] = []) {
  const folder = project(files);
  const [program] = Object.keys(files);
  const plain = folder.node([...flags, program]);
  expect(outputOf(plain)).not.toBe('');
  expect(folder.node([...flags, ...HOOK, program])).toEqual(plain);
  return plain.stdout;
}

/** Uses every check, legally. */
const WORKOUT = `function workout() {
  const list = [3, 1, 2], table = new Map([[1, 2], [{}, 3]]), bytes = new Uint8Array(2), id = (x) => x;
  for (const x of list) id(x);
  for (const key in list) id(key);
  for (let i = 0; i < list.length; i++) id(list[i]);
  for (const key of table.keys()) table.delete(id(key));
  new Set(list).forEach((x) => id(x));
  list.sort((a, b) => a - b).map((x) => id(x)).sort();
  [{ n: 2 }, { n: 2 }].sort((a, b) => a.n !== b.n && a.n - b.n);
  list.splice(id(list.indexOf(2)), 1);
  [].splice.apply(list, [0, 0, 5]);
  list[0] = bytes[1] = bytes.slice(0)[0];
  return list.shift() + list.pop();
}`;

test('a strict callback gets the `this` that it was given', () => {
  const output = expectSame({
    'app.cjs': `'use strict';
      const { Vector } = require('safe-containers/release');
      function show() { console.log(typeof this); }
      [1].forEach(show); [1].map(show, 'a'); new Set([1]).forEach(show, 5); new Vector([1]).forEach(show);`,
  });
  expect(output).toBe('undefined\nstring\nnumber\nundefined\n');
});

test('a function’s text is as written, wherever it is asked for', () => {
  expectSame({
    'app.mjs': `import { Worker } from 'node:worker_threads';
      import { first, Queue, workout } from './library.cjs';
      const by = (a, b) => a - b;
      for (const f of [first, Queue, workout, by, Function.prototype.toString]) console.log(\`\${f}\`);
      console.log(Object.getOwnPropertyDescriptors(Function.prototype.toString));
      new Worker(\`console.log((\${workout})(), (\${first})([[7]]))\`, { eval: true });`,
    'library.cjs': `${WORKOUT} const first = (rows) => rows[0][0];
      class Queue { take() { return this.items?.shift()/this.items[0]; } }
      module.exports = { first, Queue, workout };`,
  });
});

describe('the program’s mocks', () => {
  test('see no call of ours, while a file loads or the checks run', () => {
    expectSame({
      'app.cjs': `const fs = require('node:fs'), calls = { __proto__: null }, { apply } = Reflect;
        const iterators = [[].keys(), new Map().keys(), new Set().keys()].map(Object.getPrototypeOf);
        const types = [Array, String, RegExp, Map, Set, WeakMap, WeakSet, Function].map((type) => type.prototype);
        const spies = [fs, require('node:path'), Math, JSON, Object, Array, Reflect, Number, Date, ...types, ...iterators]
          .flatMap((owner) => Reflect.ownKeys(owner).map((key) => ({ owner, key, real: Object.getOwnPropertyDescriptor(owner, key).value })))
          .filter(({ key, real }) => typeof real === 'function' && key !== 'constructor' && key !== Symbol.hasInstance);
        function withSpies(isSpiedOn, action) {
          const chosen = spies.filter(isSpiedOn);
          for (let i = 0; i < chosen.length; i++) {
            const { owner, key, real } = chosen[i], name = String(key);
            owner[key] = function (...args) { calls[name] = (calls[name] ?? 0) + 1; return apply(real, this, args); };
          }
          try { return action(); } finally { for (let i = 0; i < chosen.length; i++) chosen[i].owner[chosen[i].key] = chosen[i].real; }
        }
        // With any hook at all, Node itself resolves one path more for each file.
        require('node:module').registerHooks?.({ load: (url, context, next) => next(url, context) });
        const workout = withSpies(() => true, () => require('./library.cjs'));
        withSpies(() => true, workout);
        // Now the methods that are checked stay native, so that the checks run.
        withSpies(({ key }) => !/^(sort|map|splice|indexOf|shift|keys|forEach|apply|next|Symbol.*)$/.test(String(key)), workout);
        console.log({ ...calls });`,
      'library.cjs': `${WORKOUT} module.exports = workout;`,
    });
  });

  test.each([
    [
      'fs',
      'for (const key in fs) if (/Sync$/.test(key) && !/^(read|realpath|open|close|.?stat)/.test(key)) fs[key] = () => {};',
    ],
    ['the environment', 'process.env = {};'],
    ['timers', "require('node:test').mock.timers.enable(); process.nextTick = () => {};"],
    ['process and the folder', "process.cwd = () => '/nowhere'; globalThis.process = undefined;"],
    [
      'prototypes',
      'Object.prototype.extra = 1; Array.prototype.toJSON = () => 0; JSON.stringify = () => "";',
    ],
  ])('of %s hide no finding from a run', (_, mocking) => {
    const folder = project({
      'app.cjs': `const fs = require('node:fs'); ${mocking} require('./late.cjs');`,
      'late.cjs': `for (let n = 0; n < 2; n++) ${BAD_SORT}`,
    });
    const { status, stderr } = folder.run(bin, ['run', 'node', 'app.cjs']);
    expect(stderr).toMatch(/^late\.cjs:1:\d+ {2}numeric-default-sort, 2 times$/m);
    expect(stderr).toContain(BAD_SORT);
    expect(status).toBe(1);
  });
});

test('frozen intrinsics change nothing, and the checks still work', () => {
  const flags = ['--frozen-intrinsics', '--no-warnings'];
  expectSame({ 'app.cjs': `${WORKOUT} console.log(workout());` }, flags);
  const { stderr } = project({ 'app.cjs': BAD_SORT }).node([...flags, ...HOOK, 'app.cjs']);
  expect(stderr).toContain('[numeric-default-sort]');
});

test('a file may declare any name, and sees no trace in its exports', () => {
  expectSame({
    'app.mjs': `import library from './library.cjs'; console.log(library);`,
    'library.cjs': `const globalThis = 1, global = 2, process = 3; // $sc
      module.exports = [[globalThis][0], Reflect.ownKeys(exports), this === exports, typeof require.cache];`,
  });
});

test('an uncaught error shows the line as it was written', () => {
  const line = 'for (const x of [[1]]) x[0].toFixed(x.missing[0]);';
  const folder = project({ 'app.cjs': line, 'app.mjs': line });
  for (const file of ['app.cjs', 'app.mjs']) {
    const { status, stderr } = folder.node([...HOOK, file]);
    expect(stderr).toContain(`${file}:1\n${line}\n`);
    expect(stderr).not.toContain('$sc');
    expect(status).toBe(1);
  }
});

test('a stack keeps its lines through a chain of calls', () => {
  expectSame({
    'app.cjs': `const fail = () => { throw new Error(); };
      try {
        [1]
          .map((x) => String(x))
          .concat([{ toString: fail }])
          .sort();
      } catch ({ stack }) { console.log(stack.match(/app.cjs:\\d+/g)); }`,
  });
});

test('a failed assert() quotes its own call', () => {
  const output = expectSame({
    'app.cjs': `const assert = require('node:assert'), check = require('node:assert/strict'), flags = [false];
      const show = (action) => { try { action(); } catch (e) { console.log(e.message, e.generatedMessage, e.stack.split('\\n', 1)); } };
      show(() => { for (const flag of flags) assert.ok(flag); });
      show(() => flags.forEach((flag) => assert(flags[0])));
      show(() => { flags[0] = 0; check(flags[0]); });
      show(() => assert.ok(flags[0], 'my own words'));`,
  });
  expect(output).toContain('assert(flags[0])');
});

describe('memory', () => {
  const COLLECT = `const collected = async (reference) => { await new Promise(setImmediate); gc(); return !reference.deref(); };`;

  test('what the program has dropped is collected', () => {
    const output = expectSame(
      {
        'app.mjs': `${COLLECT}
          const id = (x) => x, first = (holder) => holder.list[0], put = (holder) => (holder.list[0] = 1);
          const watch = (use) => { const holder = { list: [1] }; use(holder); return new WeakRef(holder.list); };
          for (const use of [first, put, (holder) => holder.list.pop()]) console.log(await collected(watch(use)));

          const set = new Set([{}, 1, 2]), reference = new WeakRef(set.values().next().value);
          for (const key of set) if (key === 2) { set.delete(reference.deref()); console.log(await collected(reference)); }

          const holder = { list: [1, 2] }, list = new WeakRef(holder.list);
          for (let i = 0; i < holder.list.length; i++) id(holder.list[i]);
          for (let i = 0; i < holder.list.length; i++) if (id(holder.list[i])) break;
          holder.list = undefined;
          console.log(await collected(list));`,
      },
      GC_FLAGS,
    );
    expect(output).toBe('true\n'.repeat(5));
  });

  test('abandoned loops, a long worklist and a sparse sort take bounded room', () => {
    const output = expectSame(
      {
        'app.cjs': `const used = () => (gc(), process.memoryUsage().heapUsed), before = used();
          const isFlat = () => console.log(used() - before < 3e6);
          const cache = new Map();
          function* oldest() { for (const key of cache.keys()) yield key; }
          for (let key = 0; key < 100_000; key++) if (cache.set(key, key).size > 10) cache.delete(oldest().next().value);
          isFlat();
          const work = new Set([0]);
          for (const n of work) { work.delete(n); if (n < 300_000) work.add(n + 1); else isFlat(); }
          const sparse = []; sparse[3e6] = 2; sparse[1] = 1;
          sparse.sort().sort((a, b) => a - b);
          isFlat();`,
      },
      GC_FLAGS,
    );
    expect(output).toBe('true\n'.repeat(3));
  });
});

test('recursion keeps 60% of its depth, and a spread 60% of its arguments', () => {
  const folder = project({
    'app.cjs': `const list = [1], set = new Set(list); let depth;
      const ways = [
        function go() { depth++; list.forEach(go); },
        function go() { depth++; list.map((x) => go(x)); },
        function go() { depth++; set.forEach(go); },
        function go() { depth++; list.reduce(go, 0); },
        function go() { depth++; [].forEach.call(list, go); },
        function go() { depth++; for (const x of list) go(x); },
      ];
      const depths = ways.map((go) => { depth = 0; try { go(); } catch {} return depth; });
      const most = (use) => { let n = 1000; try { for (;; n *= 1.1) use(Array(n | 0).fill(0)); } catch { return n; } };
      const counts = [(all) => [].splice(0, 0, ...all), (all) => [].unshift(...all), (all) => [].splice.apply([], all)].map(most);
      console.log(JSON.stringify([...depths, ...counts]));`,
  });
  const [plain, checked] = [[], HOOK].map((flags) =>
    JSON.parse(outputOf(folder.node(['--no-opt', '--no-sparkplug', ...flags, 'app.cjs']))),
  );
  expect(checked.map((figure, n) => figure / plain[n]).filter((share) => share < 0.6)).toEqual([]);
});

describe('odd files', () => {
  test('words about a source map are not taken for one', () => {
    expectSame({
      'app.cjs': `require('./middle.cjs'); console.log(['//# sourceMappingURL=data:,' + 1][0].length);`,
      'middle.cjs': `//# sourceMappingURL=none.map\n${'// a  // b  // c \n'.repeat(50)}console.log([1][0]);`,
    });
  });

  test.each([
    [
      'a long sum',
      `const a = [1]; console.log(${Array(30_000).fill('a[0]').join('+')});`,
      /nests deeper/,
    ],
    [
      'deep brackets',
      `if (0) () => ${'['.repeat(900)}${']'.repeat(900)}; console.log(1);`,
      /nests deeper/,
    ],
    ['a long else-if', `${'if (0) {} else '.repeat(2100)}console.log(1);`, /nests deeper/],
    ['a huge file', `console.log([1][0]); //${'x'.repeat(13 * 2 ** 20)}`, /larger than 12 MB/],
  ])('%s runs unchecked, with a notice', (_, source, notice) => {
    const folder = project({ 'app.cjs': source });
    const { stdout, stderr } = folder.node([...HOOK, 'app.cjs']);
    expect(stdout).toBe(outputOf(folder.node(['app.cjs'])));
    expect(stderr).toMatch(notice);
  });
});

test('the cache is private, and drops stale drafts, old entries and those of files that are gone', () => {
  const folder = project(
    Object.fromEntries(['kept', 'old', 'gone', 'new'].map((name) => [`${name}.cjs`, '[1][0];'])),
  );
  const cache = folder.path('node_modules/.cache/safe-containers');
  const entryOf = (name: string) => {
    outputOf(folder.node([...HOOK, `${name}.cjs`]));
    return readdirSync(cache).find((entry) =>
      folder.read(`node_modules/.cache/safe-containers/${entry}`).includes(`${name}.cjs`),
    )!;
  };
  chmodSync(folder.path('kept.cjs'), 0o600);
  const [kept, old] = ['kept', 'old', 'gone'].map(entryOf);
  expect(statSync(join(cache, kept)).mode & 0o077).toBe(0);

  folder.write({ 'node_modules/.cache/safe-containers/x.1.draft': '' });
  for (const name of [old, 'x.1.draft']) utimesSync(join(cache, name), 0, 0);
  rmSync(folder.path('gone.cjs'));
  const fresh = entryOf('new');
  expect(readdirSync(cache).sort()).toEqual([kept, fresh].sort());
});
