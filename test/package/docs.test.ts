import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { VIOLATION_CODES } from '../../containers/violation-codes.js';
import { bin } from './support/command.js';
import { Folder, jsonOf, outputOf, repository } from './support/folder.js';
import { userFolder } from './support/project.js';

const read = (name) => readFileSync(join(repository, name), 'utf8');
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(repository, 'docs')).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md'));

/** The blocks that are whole programs (in `js` only on the page of codes), each with the heading that it stands under. */
function snippetsOf(page) {
  const text = read(page);
  return [
    ...text.matchAll(
      page === 'docs/violations.md' ? /^```[jt]s\n(.*?)^```/gms : /^```ts\n(.*?)^```/gms,
    ),
  ]
    .filter(([, code]) => !/from '(vite|vitest|node:test)/.test(code))
    .map(({ 1: code, index }) => {
      const heading = text
        .slice(0, index)
        .match(/^#+ .*/gm)!
        .at(-1)!
        .replace(/^#+ /, '');
      return { page, heading, code };
    });
}

const snippets = pages.flatMap(snippetsOf);
const misuses = snippets.filter(({ page }) => page === 'docs/violations.md');
const programs = snippets.filter((snippet) => !misuses.includes(snippet));
const INSTRUMENTED = { NODE_OPTIONS: '--import=safe-containers/register' };
const folder = userFolder({ 'node_modules/.keep': '' });

function run(source, mode, variables = {}) {
  const { code } = transformSync(source, { loader: 'ts', target: 'node20' });
  return folder
    .write({ 'snippet.mjs': code })
    .node(['snippet.mjs'], { SAFE_CONTAINERS_MODE: mode, ...variables });
}

test.each(programs)(
  'the snippet under "$heading" in $page prints what its comments say',
  ({ code }) => {
    const expected = [...code.matchAll(/\); \/\/ (.*)/g)].map(([, line]) => `${line}\n`).join('');
    expect(outputOf(run(code, 'debug'))).toBe(expected);
  },
);

test('every code has one entry', () => {
  expect(misuses.map(({ heading }) => heading).sort()).toEqual([...VIOLATION_CODES].sort());
});

test.each(misuses)('the snippet for $heading causes it', ({ heading, code }) => {
  expect(
    (code.includes('import') ? run(code, 'debug') : run(code, 'debug', INSTRUMENTED)).stderr,
  ).toMatch(new RegExp(`^ViolationError: .* \\[${heading}\\]$`, 'm'));
});

const wrongUntilChecked = (wrongAnswer, code) => (source) => {
  expect(outputOf(run(source, 'release'))).toContain(wrongAnswer);
  expect(run(source, 'debug').stderr).toContain(`[${code}]`);
};

const examples = [
  {
    file: 'demo.ts',
    rule: 'shows each wrong answer, and then its report',
    check() {
      // It names its programs, and dist/, by their paths in the repository.
      expect(outputOf(new Folder(repository).tool('tsx', ['examples/demo.ts']))).toMatch(
        /1200 cents.*\[iterator-invalidated\].*welcomed, shipped.*\[loop-skips\]/s,
      );
    },
  },
  {
    file: 'emitter.js',
    rule: 'loses a handler, and the hook says so',
    check(source) {
      expect(outputOf(run(source, 'release'))).toBe('Order 17 was welcomed, shipped\n');
      expect(run(source, 'debug', INSTRUMENTED).stderr).toContain('[loop-skips]');
    },
  },
  {
    file: 'grid-search.ts',
    rule: 'finds the same way in both modes',
    check(source) {
      for (const mode of ['release', 'pedantic'])
        expect(outputOf(run(source, mode))).toBe('The goal is 11 steps away\n');
    },
  },
  {
    file: 'leak-hunt.ts',
    rule: 'lists its leaks, and force new shows their true weight',
    check(source) {
      expect(run(source, 'debug', { SAFE_CONTAINERS_LEAKS: '1' }).stderr).toContain(
        '3 blocks (4500 bytes)',
      );
      expect(outputOf(run(source, 'release'))).toContain('retain 262144 bytes');
      expect(outputOf(run(source, 'release', { SAFE_CONTAINERS_FORCE_NEW: '1' }))).toContain(
        'retain 4500 bytes',
      );
    },
  },
  {
    file: 'particle-pool.ts',
    rule: 'is silently wrong in release and reported in debug',
    check: wrongUntilChecked('height 250', 'use-after-free'),
  },
  {
    file: 'retry-queue.ts',
    rule: 'is silently wrong in release and reported in debug',
    check: wrongUntilChecked('charge order 17, 1200 cents', 'iterator-invalidated'),
  },
  {
    file: 'slow-import.js',
    rule: 'gets advice on each of its three slow lines',
    check(source) {
      const { advice } = jsonOf(
        folder.write({ 'slow.js': source }).run(bin, ['profile', '--json', 'node', 'slow.js']),
      );
      expect(advice.map(({ sites }) => sites.used.line)).toEqual([14, 12, 13]);
    },
  },
];

test('every example has a test', () => {
  expect(examples.map(({ file }) => file).sort()).toEqual(
    readdirSync(join(repository, 'examples')).sort(),
  );
});

for (const { file, rule, check } of examples)
  test(`the example ${file} ${rule}`, () => check(read(`examples/${file}`)));

function tokensOf(page, ...types) {
  const found = [];
  marked.walkTokens(marked.lexer(read(page)), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  tokensOf(page, 'heading').map(({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function resolves({ page, href }) {
  const [path, anchor] = href.split('#').map(decodeURIComponent);
  const target = path ? join(dirname(page), path) : page;
  return existsSync(join(repository, target)) && (!anchor || anchorsOf(target).includes(anchor));
}

test('every relative link and anchor resolves', () => {
  const links = pages
    .flatMap((page) => tokensOf(page, 'link', 'image').map(({ href }) => ({ page, href })))
    .filter(({ href }) => !URL.canParse(href));
  expect(links).not.toEqual([]);
  expect(links.filter((link) => !resolves(link))).toEqual([]);
});
