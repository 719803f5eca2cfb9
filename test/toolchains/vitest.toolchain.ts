import { delimiter, dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { installNode } from '../package/support/nodes.js';
import { siteOfText } from '../package/support/stale-iterator.js';
import { expectSameCoverage, PARTLY_COVERED } from './support/coverage.js';
import { htmlFor, launchOptions, RUN_WORK, visitScript } from './support/pages.js';
import {
  expectBothBugs,
  expectChecked,
  expectProfiled,
  runChecked,
  TYPESCRIPT,
  WORK,
} from './support/planted.js';
import { useSet } from './support/sets.js';

const TEST =
  "import { test } from 'vitest'; import { work } from './work'; test('works', () => { work(); });";
const FILES = { 'package.json': '{ "type": "module" }', 'work.ts': TYPESCRIPT, 'a.test.ts': TEST };
const BY_HAND = "import safeContainers from 'safe-containers/vite';";

const config = (settings: string, head = '') => ({
  'vitest.config.js': `${head} export default { cacheDir: '.vite', ${settings} };`,
});

function browserConfig(version: number, plugins = '') {
  const common =
    "enabled: true, headless: true, screenshotFailures: false, api: { host: '127.0.0.1', port: 20000 + (process.pid % 20000) }";
  const browser =
    version === 3
      ? `provider: 'playwright', instances: [{ browser: 'chromium', launch: ${launchOptions()} }]`
      : `provider: playwright({ launchOptions: ${launchOptions()} }), instances: [{ browser: 'chromium' }]`;
  const head = version === 3 ? '' : "import { playwright } from '@vitest/browser-playwright';";
  return config(
    `plugins: [${plugins}], test: { browser: { ${common}, ${browser} } }`,
    BY_HAND + head,
  );
}

describe.each([3, 4, 5])('Vitest %i', (version) => {
  const project = useSet(`vitest-${version}`);
  // Vitest 5 needs a newer Node.
  const variables = () =>
    version < 5 ? {} : { PATH: dirname(installNode('24.21.0')) + delimiter + process.env.PATH };

  test('with no configuration, and vi.mock hoisted', () => {
    const mocking = `import { expect, vi } from 'vitest'; import { list } from './mocked';
      vi.mock('./mocked', () => ({ list: [2, 1].sort((a, b) => a - b) }));
      test('behaves as before', () => expect([list, String((rows) => rows[0])]).toEqual([[1, 2], '(rows) => rows[0]']));`;
    const folder = project({
      ...FILES,
      'a.test.ts': TEST + mocking,
      'mocked.js': 'export const list = [];',
    });
    expectChecked(folder, 'work.ts', 'vitest run', variables());
    expectProfiled(folder, 'work.ts', variables());
  });

  test('with projects', () => {
    const folder = project({
      ...FILES,
      ...config(
        "test: { projects: ['packages/*', { test: { name: 'inline', include: ['a.test.ts'], pool: 'threads' } }] }",
      ),
      'packages/one/vitest.config.js': 'export default {};',
      'packages/one/b.test.ts': TEST.replace('./work', '../../work'),
    });
    expect(runChecked(folder, 'vitest run', variables()).violations).toMatchObject([
      { count: 2 },
      { count: 2 },
    ]);
    expectChecked(folder, 'work.ts', 'vitest run', variables());
  });

  test('a plugin that is listed by hand runs once, with its own options and no deprecation', () => {
    const folder = project({
      ...FILES,
      ...config("plugins: [safeContainers({ exclude: 'spared.js' })]", BY_HAND),
      'a.test.ts': `import './spared.js'; ${TEST}`,
      'spared.js': '[9, 80, 100].sort();',
    });
    const result = runChecked(folder, 'vitest run', variables());
    expectBothBugs(result, folder, 'work.ts');
    expect(result.violations).toMatchObject([{ count: 1 }, { count: 1 }]);
    expect(result.stderr).not.toMatch(/deprecated/i);
  });

  test('in a browser', () => {
    expectChecked(
      project({ ...FILES, ...browserConfig(version) }),
      'work.ts',
      'vitest run',
      variables(),
    );
  });

  test('browser tests that fail without the command still fail with it', () => {
    const folder = project({
      ...FILES,
      ...browserConfig(version, 'safeContainers()'),
      'a.test.ts': `import { test } from 'vitest'; import { Vector } from 'safe-containers';
        test('native', () => void [9, 80, 100].sort());
        test('container', () => void new Vector().front());`,
    });
    const { command, violations, stderr } = runChecked(folder, 'vitest run', variables());
    expect(stderr).toMatch(/Tests +2 failed/);
    expect([command.status, violations.length]).toEqual([1, 2]);
  });

  test.runIf(version > 3)('the matchers have types that merge with Vitest’s', () => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: 'nodenext',
      types: ['safe-containers/vitest'],
    };
    const folder = project({
      'package.json': '{ "type": "module" }',
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'a.ts': `import { expect } from 'vitest';
        export const later: Promise<void> = expect(async () => {}).toViolate('loop-skips');
        // @ts-expect-error: there is no such code
        expect(() => {}).not.toViolate('oops');`,
    });
    const errors = folder.tool('tsc', []).stdout.split('\n');
    expect(errors.filter((line) => /^a\.ts|safe-containers|TS2428/.test(line))).toEqual([]);
  });

  describe.runIf(version < 5).each(['istanbul', 'v8'])('with coverage by %s', (provider) => {
    const coverage = `test: { coverage: { include: ['*covered.*', 'work.ts'], provider: '${provider}', reporter: ['json-summary'] } }`;
    const forms = [
      config(coverage),
      config(
        `plugins: [process.env.SAFE_CONTAINERS_MODE && safeContainers()], ${coverage}`,
        BY_HAND,
      ),
    ];

    test.each(forms)('reports have the right lines (%#)', (form) => {
      const folder = project({ ...FILES, ...form });
      const result = runChecked(folder, 'vitest run --coverage');
      if (version > 3 || provider === 'v8') return expectBothBugs(result, folder, 'work.ts');
      // Vitest 3 with Istanbul maps every stack frame wrongly, and a container's sites come from those.
      const [used, invalidated] = ['for (const handler', 'shift()'].map((text) =>
        siteOfText(folder, 'work.ts', text),
      );
      expect(result.violations).toMatchObject([
        { sites: { used, invalidated } },
        { code: 'iterator-invalidated' },
      ]);
    });

    test.each(forms)('the figures are those of a plain run (%#)', (form) => {
      const folder = project({
        'package.json': '{ "type": "module" }',
        ...form,
        'covered.js': `${PARTLY_COVERED} export { exercise };`,
        'typed-covered.ts': `${PARTLY_COVERED} export { exercise };`,
        'a.test.js': `import { test } from 'vitest'; import { exercise } from './covered.js'; import * as typed from './typed-covered';
          test('runs', () => { exercise(); typed.exercise(); });`,
      });
      expectSameCoverage(folder, 'vitest run --coverage');
    });
  });

  describe.runIf(version < 5)('the vite command', () => {
    const VISIT = 'node visit.cjs vite --host 127.0.0.1';
    const page = (main: string) => ({
      'package.json': '{ "type": "module" }',
      'visit.cjs': visitScript(),
      'index.html': htmlFor('/main.js'),
      'main.js': main,
    });
    const viteConfig = (plugin = '', head = '') => ({
      'vite.config.js': `${head} export default { cacheDir: '.vite', plugins: [${plugin}] };`,
    });
    const SCRIPT = `import { Vector } from 'safe-containers';\n${WORK}\n${RUN_WORK}\n`;

    test('checks a page, whose error still fails its test', () => {
      const folder = project({
        ...page(`import { work } from './work'; ${RUN_WORK}`),
        ...viteConfig(),
        'work.ts': TYPESCRIPT,
      });
      expect(runChecked(folder, VISIT)).toMatchObject({
        command: { status: 1 },
        stderr: expect.stringContaining('page error:'),
      });
      expectChecked(folder, 'work.ts', VISIT);
      if (version === 4) expectProfiled(folder, 'work.ts');
    });

    test.runIf(version === 4).each(['', ' lang="ts"'])(
      'checks a Vue component’s <script setup%s>',
      (lang) => {
        const folder = project({
          ...page(
            "import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('#app');",
          ),
          ...viteConfig('vue()', "import vue from '@vitejs/plugin-vue';"),
          'App.vue': `<template>\n<p v-for="n in [1, 2].map(String)">{{ n }}</p>\n</template>\n<script setup${lang}>\n${SCRIPT}</script>\n<style>p { color: red }</style>`,
        });
        expectChecked(folder, 'App.vue', VISIT);
      },
    );

    test.runIf(version === 4)('checks a Svelte component', () => {
      const folder = project({
        ...page(
          "import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.body });",
        ),
        ...viteConfig('svelte()', "import { svelte } from '@sveltejs/vite-plugin-svelte';"),
        'App.svelte': `<script>\nlet names = $state(['a']);\n${SCRIPT}</script>\n{#each names as name}<p>{name}</p>{/each}\n<style>p { color: red }</style>`,
      });
      expectChecked(folder, 'App.svelte', VISIT);
    });

    test('leaves a production build alone, and says that its page was not checked', () => {
      const folder = project({
        ...page(`import { work } from './work'; ${RUN_WORK}`),
        ...viteConfig(),
        'work.ts': TYPESCRIPT,
      });
      const result = runChecked(
        folder,
        'vite build --minify false && node visit.cjs vite preview --host 127.0.0.1 && ! grep -r checkRead dist',
      );
      expect(result, result.stderr).toMatchObject({
        status: 3,
        warnings: [{ code: 'page-unchecked' }],
      });
    });
  });
});
