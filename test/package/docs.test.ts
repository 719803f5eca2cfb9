import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { outputOf, repository } from './support/folder.js';
import { userFolder } from './support/project.js';

const read = (name) => readFileSync(join(repository, name), 'utf8');
const pages = ['README.md', ...readdirSync(join(repository, 'docs')).map((name) => `docs/${name}`)];

/** The `ts` blocks that are whole programs, each with the heading that it stands under. */
function snippetsOf(page) {
  const text = read(page);
  return [...text.matchAll(/^```ts\n(.*?)^```/gms)]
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
const folder = userFolder();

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

test.each(misuses)('the snippet for $heading causes it', ({ heading, code }) => {
  expect(run(code, 'debug').stderr).toMatch(
    new RegExp(`^ViolationError: .* \\[${heading}\\]$`, 'm'),
  );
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
