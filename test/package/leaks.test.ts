import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { jsonOf } from './support/folder.js';
import { userFolder } from './support/project.js';
import { siteOfText } from './support/stale-iterator.js';

const folder = userFolder({
  'app.mjs': `import { DebugAllocator, ObjectPool } from 'safe-containers';
    const heap = new DebugAllocator();
    const pool = new ObjectPool({ create: () => ({}) });
    const block = heap.allocate(Uint8Array, 10);
    const object = pool.acquire();
    const free = () => { heap.deallocate(block, 10); pool.release(object); };
    const steps = {
      freeAtExit: () => process.on('exit', free),
      logAtExit: () => process.on('exit', () => console.log('bye')),
      exit: () => process.exit(),
      fail: () => process.exit(3),
      crash: () => { throw new Error('crashed'); },
    };
    for (const step of process.argv.slice(2)) steps[step]();`,
  'sites.mjs': `import { DebugAllocator, ObjectPool, UnorderedSet, Vector } from 'safe-containers/debug';
    const sitesOf = (action) => { try { action(); } catch ({ sites }) { return sites; } };
    const allocator = new DebugAllocator();
    const numbers = new Vector(null, { allocator });
    numbers.pushBack(1);
    const stale = numbers.data();
    numbers.reserve(9);
    stale[0] = 2;
    const written = sitesOf(() => allocator.verify());
    const keys = new UnorderedSet([1], { allocator });
    const mark = allocator.mark();
    keys.clone();
    const leaked = sitesOf(() => allocator.checkLeaks(mark));
    const pool = new ObjectPool({ create: () => ({ x: 1 }) });
    const object = pool.acquire();
    pool.release(object);
    console.log(JSON.stringify([written, leaked, sitesOf(() => object.missing)]));`,
  'seed.mjs': `import { NewAllocator, ThrowAllocator } from 'safe-containers';
    new ThrowAllocator(new NewAllocator(), { probability: 1 }).allocate(Array, 1);`,
});

const LEAKS = { SAFE_CONTAINERS_LEAKS: '1', SAFE_CONTAINERS_MODE: 'debug' };
const run = (...steps: string[]) => folder.node(['app.mjs', ...steps], LEAKS);
const bundle = (entry: string, outfile: string) =>
  build({
    absWorkingDir: folder.root,
    entryPoints: [entry],
    outfile,
    bundle: true,
    minify: true,
    sourcemap: true,
    platform: 'node',
    format: 'esm',
  });

test('leaks are listed at exit with their lines, and fail the run', () => {
  const { status, stderr } = run();
  expect(status).toBe(1);
  expect(stderr).toContain('1 block (10 bytes) and 1 pooled object were never freed');
  expect(stderr).toMatch(/allocated +app.mjs:4:.*\n +allocated +app.mjs:5:/);
});

test('a failing status and an uncaught error are kept', () => {
  expect(run('fail')).toMatchObject({ status: 3, stderr: expect.stringContaining('memory-leak') });
  expect(run('logAtExit', 'crash').stderr).toContain('Error: crashed');
});

test.each([[[]], [['exit']]])('the program’s exit listeners run first, and once: %j', (end) => {
  expect(run('freeAtExit', 'logAtExit', ...end)).toEqual({
    status: 0,
    stdout: 'bye\n',
    stderr: '',
  });
  expect(run('logAtExit', ...end)).toMatchObject({ status: 1, stdout: 'bye\n' });
});

test('nothing is listed unless asked for, or if the code is disabled', () => {
  for (const extra of [
    { SAFE_CONTAINERS_LEAKS: 'off' },
    { SAFE_CONTAINERS_DISABLE: 'memory-leak' },
  ]) {
    expect(folder.node(['app.mjs'], { ...LEAKS, ...extra })).toMatchObject({
      status: 0,
      stderr: '',
    });
  }
});

test('release mode warns that it finds no leaks', () => {
  const { status, stderr } = folder.node(['app.mjs'], { SAFE_CONTAINERS_LEAKS: '1' });
  expect([status, stderr]).toEqual([0, expect.stringContaining('finds nothing in release mode')]);
});

test('two copies of the library each list their leaks', async () => {
  await bundle('sites.mjs', 'copy.mjs');
  const { status, stderr } = folder.node(['--import', './copy.mjs', 'app.mjs', 'logAtExit'], LEAKS);
  expect([status, stderr.match(/\[memory-leak]/g)?.length]).toEqual([1, 2]);
});

test('sites are the user’s lines when the library is bundled and minified', async () => {
  await bundle('sites.mjs', 'bundle.mjs');
  const at = (text: string) => {
    const { file, line } = siteOfText(folder, 'sites.mjs', text);
    return { file, line };
  };
  expect(jsonOf(folder.node(['bundle.mjs']))).toMatchObject([
    { used: at('verify'), allocated: at('pushBack'), freed: at('reserve') },
    { used: at('checkLeaks'), allocated: at('clone') },
    { used: at('missing'), allocated: at('acquire'), freed: at('release') },
  ]);
});

test.each(['release', 'debug'])('SAFE_CONTAINERS_SEED seeds a ThrowAllocator in %s', (mode) => {
  const variables = { SAFE_CONTAINERS_MODE: mode, SAFE_CONTAINERS_SEED: '42' };
  expect(folder.node(['seed.mjs'], variables).stderr).toContain('with seed 42');
});
