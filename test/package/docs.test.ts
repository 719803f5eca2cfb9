import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { VIOLATION_CODES } from '../../containers/violation-codes.js';
import { outputOf, repository } from './support/folder.js';
import { userFolder } from './support/project.js';

const read = (name) => readFileSync(join(repository, name), 'utf8');
const pages = ['README.md', ...readdirSync(join(repository, 'docs')).map((name) => `docs/${name}`)];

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

const snippets = pages.filter((page) => page.endsWith('.md')).flatMap(snippetsOf);
const misuses = snippets.filter(({ page }) => page === 'docs/violations.md');
const programs = snippets.filter((snippet) => !misuses.includes(snippet));
const pedanticOnly = ['array-hole', 'view-offset-ignored'];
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
    (code.includes('import')
      ? run(code, 'debug')
      : run(code, pedanticOnly.includes(heading) ? 'pedantic' : 'debug', INSTRUMENTED)
    ).stderr,
  ).toMatch(new RegExp(`^ViolationError: .* \\[${heading}\\]$`, 'm'));
});

test('the grid search finds the same way in both modes', () => {
  for (const mode of ['release', 'pedantic']) {
    expect(outputOf(run(read('examples/grid-search.ts'), mode))).toBe(
      'The goal is 11 steps away\n',
    );
  }
});

test.each([
  ['retry-queue', 'charge order 17, 1200 cents', 'iterator-invalidated'],
  ['particle-pool', 'height 250', 'use-after-free'],
])(
  'the %s example is silently wrong in release and reported in debug',
  (name, wrongAnswer, code) => {
    const source = read(`examples/${name}.ts`);
    expect(outputOf(run(source, 'release'))).toContain(wrongAnswer);
    expect(run(source, 'debug').stderr).toContain(`[${code}]`);
  },
);

test('the leak hunt lists its leaks, and force new shows their true weight', () => {
  const source = read('examples/leak-hunt.ts');
  expect(run(source, 'debug', { SAFE_CONTAINERS_LEAKS: '1' }).stderr).toContain(
    '3 blocks (4500 bytes)',
  );
  expect(outputOf(run(source, 'release'))).toContain('retain 262144 bytes');
  expect(outputOf(run(source, 'release', { SAFE_CONTAINERS_FORCE_NEW: '1' }))).toContain(
    'retain 4500 bytes',
  );
});

test('the emitter example loses a handler, and the hook says so', () => {
  const source = read('examples/emitter.js');
  expect(outputOf(run(source, 'release'))).toBe('Order 17 was welcomed, shipped\n');
  expect(run(source, 'debug', INSTRUMENTED).stderr).toContain('[loop-skips]');
});
