import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { jsonOf, repository } from './support/folder.js';
import { userFolder } from './support/project.js';
import { siteOfText } from './support/stale-iterator.js';

const MEDIAN = 'export const median = () => [9, 80, 100].sort()[1];';
const EVENTS = 'src/100% events.tsx';

const app = userFolder({
  [EVENTS]: `type Handler = () => unknown;
    export const view = () => <b>{[1].map((n: number) => n)}</b>;
    export function emit(): void {
      const handlers: Handler[] = [() => (handlers as Handler[]).shift(), () => {}];
      handlers.forEach((handler: Handler) => handler());
    }
    export function ignored(): number[] {
      // safe-containers-ignore
      return [9, 80, 100].sort();
    }`,
  'src/median.js': MEDIAN,
  'src/mocked.js': 'export const doubled = [];',
  'src/by-option.js': MEDIAN,
  'src/by-variable.js': MEDIAN,
  'src/broken.js': `${MEDIAN} ???`,
  'src/style.css': 'a { color: red }',
  'node_modules/included/index.js': MEDIAN,
  'node_modules/other/index.js': MEDIAN,
  'client.mjs': `export default { name: 'client', viteEnvironment: 'client', setup: () => ({ teardown() {} }) };`,
  'vitest.config.mjs': `import { writeFileSync } from 'node:fs';
    import { safeContainers } from 'safe-containers/vite';
    const results = [];
    const recorder = {
      onTestCaseResult: (test) => results.push({ project: test.project.name, name: test.name, ...test.result() }),
      onTestRunEnd: () => writeFileSync('results.json', JSON.stringify(results)),
    };
    export default {
      plugins: [safeContainers()],
      oxc: { jsx: { runtime: 'classic' } },
      test: {
        pool: 'threads',
        reporters: ['default', recorder],
        setupFiles: ['safe-containers/vitest'],
        projects: [
          { extends: true, test: { name: 'node' } },
          { extends: true, test: { name: 'client', environment: './client.mjs' } },
        ],
      },
    };`,
  'native.test.ts': `import { withOptions } from 'safe-containers';
    import { expect, test, vi } from 'vitest';
    import { emit, ignored } from './${EVENTS}';
    import { median } from './src/median.js';
    import { doubled } from './src/mocked.js';
    const numbers: number[] = vi.hoisted(() => [2, 1].sort((a, b) => a - b));
    vi.mock('./src/mocked.js', () => ({ doubled: numbers.map((n) => n * 2) }));

    test('mocks', () => expect(doubled).toEqual([2, 4]));
    test('matcher', () => expect(median).toViolate('numeric-default-sort'));
    test('options', () => expect(withOptions({ disable: ['numeric-default-sort'] }, median)).toBe(80));
    test('ignored', () => expect(ignored).not.toViolate());
    test('thrown', emit);
    test('swallowed', () => { try { median(); } catch {} });
    test('frame', () => [1].forEach((n: number) => expect(n).toBe(2)));`,
  // Serves and builds in one process, and prints what became of each module.
  'drive.mjs': `import { createRequire } from 'node:module';
    import safeContainers from 'safe-containers/vite';
    import { build, createServer } from 'vite';
    const virtual = {
      name: 'virtual',
      resolveId: (id) => (id === 'virtual:a' ? '\\0a.js' : id === 'virtual:b' ? process.cwd() + '/b.js' : null),
      load: (id) => (/^\\0a.js$|\\/b.js$/.test(id) ? ${JSON.stringify(MEDIAN)} : null),
    };
    const lateCompiler = { name: 'late', enforce: 'post', transform: (code) => code.replace(' ???', '') };
    const config = (...plugins) => ({ configFile: false, logLevel: 'silent', plugins });
    const plugin = () => safeContainers({ include: 'node_modules/included', exclude: ['by-option.js'] });

    async function instrumented(urls) {
      const server = await createServer({
        ...config(virtual, plugin(), lateCompiler),
        server: { middlewareMode: true, ws: false, watch: null },
      });
      const found = [];
      for (const url of urls) {
        const { code } = await server.environments.client.transformRequest(url);
        if (code.includes('$sc')) found.push(url);
      }
      await server.close();
      return found;
    }
    async function built(...plugins) {
      const lib = { entry: 'src/median.js', formats: ['es'] };
      return (await build({ ...config(...plugins), build: { lib, write: false } }))[0].output[0].code;
    }
    const refusal = (options) => { try { safeContainers(options); } catch (error) { return error.message; } };
    const hasParser = () => Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes('oxc-parser'));

    const first = await instrumented(['/src/median.js']);
    const loadedParser = hasParser();
    const all = await instrumented([
      '/src/median.js?x=1', '/src/median.js?raw', '/src/median.js?worker_file&type=classic',
      '/src/by-option.js', '/src/by-variable.js', '/src/style.css', 'virtual:a', 'virtual:b',
      '/src/broken.js', '/src/broken.js?again', '/node_modules/included/index.js', '/node_modules/other/index.js',
    ]);
    const builds = [await built(plugin()), await built()];
    process.env.SAFE_CONTAINERS_MODE = 'release';
    const inRelease = await instrumented(['/src/median.js']);
    const refusals = [{ include: /src/ }, { mode: 'debug' }].map(refusal);
    console.log(JSON.stringify({ first, loadedParser, all, builds, inRelease, refusals }));`,
});
mkdirSync(app.path('node_modules'), { recursive: true });
for (const name of ['vite', 'vitest'])
  symlinkSync(join(repository, 'node_modules', name), app.path(`node_modules/${name}`));

describe('under Vitest', () => {
  let results, output;
  beforeAll(() => {
    const { stdout, stderr } = app.tool('vitest', ['run']);
    output = stdout + stderr;
    results = JSON.parse(app.read('results.json'));
  });

  describe.each(['node', 'client'])('in a %s environment', (project) => {
    const resultOf = (name) => results.find((it) => it.project === project && it.name === name);

    test.each([
      ['instrumented code runs inside vi.hoisted and vi.mock', 'mocks'],
      ['toViolate sees a native check', 'matcher'],
      ['the user’s options reach a native check', 'options'],
      ['an ignore comment holds in a compiled file', 'ignored'],
    ])('%s', (_, name) => expect(resultOf(name)?.state, output).toBe('passed'));

    test('a report names the lines and columns of the TSX source', () => {
      const { code, sites } = resultOf('thrown').errors[0];
      expect({ code, sites }).toEqual({
        code: 'loop-skips',
        sites: {
          used: siteOfText(app, EVENTS, 'forEach'),
          invalidated: siteOfText(app, EVENTS, 'shift'),
        },
      });
    });

    test('a swallowed native violation fails its test', () => {
      expect(resultOf('swallowed').errors[0].message).toContain('numeric-default-sort');
    });

    test('a stack trace through an instrumented line keeps its column', () => {
      const [frame] = resultOf('frame').errors[0].stacks;
      expect(frame).toMatchObject(siteOfText(app, 'native.test.ts', 'toBe(2)'));
    });

    test('so does one through the line where the runtime is imported', () => {
      const [frame] = resultOf('swallowed').errors[0].stacks;
      expect(frame).toMatchObject(siteOfText(app, 'src/median.js', 'sort'));
    });
  });
});

describe('under Vite', () => {
  let cold, warm, warnings, journal;
  beforeAll(() => {
    const SAFE_CONTAINERS_EXCLUDE = 'src/by-variable.js';
    const SAFECONTAINERSRUN = JSON.stringify({ root: app.root, journal: app.path('journal') });
    const outcome = app.node(['drive.mjs'], {
      SAFE_CONTAINERS_EXCLUDE,
      SAFECONTAINERSRUN,
      SAFE_CONTAINERS_MODE: 'pedantic',
    });
    cold = jsonOf(outcome);
    journal = app
      .read('journal')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const alone = app.node(['drive.mjs'], {
      SAFE_CONTAINERS_EXCLUDE,
      SAFE_CONTAINERS_MODE: 'pedantic',
    });
    warm = jsonOf(alone);
    warnings = alone.stderr.trim().split('\n');
  });

  test('only real modules that the options and variables choose are instrumented', () => {
    expect(cold.all).toEqual(['/src/median.js?x=1', '/node_modules/included/index.js']);
  });

  test('a file that cannot be parsed is served as it is, with one warning', () => {
    expect(warnings).toEqual([expect.stringContaining('broken.js runs unchecked: ')]);
  });

  test('a second start reads the cache, and does not load the parser', () => {
    expect(cold).toMatchObject({ first: ['/src/median.js'], loadedParser: true });
    expect(warm).toEqual({ ...cold, loadedParser: false });
    expect(readdirSync(app.path('node_modules/.cache'))).toContain('safe-containers');
  });

  test('a run hears of what the plugin checked and skipped', () => {
    expect(journal).toEqual(
      expect.arrayContaining([
        { type: 'checked', file: app.path('src/median.js') },
        {
          type: 'skipped',
          file: app.path('src/broken.js'),
          reason: expect.any(String),
          isBroken: false,
        },
      ]),
    );
  });

  test('a production build is the same as without the plugin', () => {
    expect(cold.builds[0]).toContain('.sort()');
    expect(cold.builds[0]).toBe(cold.builds[1]);
  });

  test('release mode instruments nothing', () => expect(cold.inRelease).toEqual([]));

  test('a bad option is refused by name', () => {
    expect(cold.refusals).toEqual([
      expect.stringMatching(/include is .*; it must be a glob/),
      expect.stringMatching(/no option "mode"/),
    ]);
  });
});
