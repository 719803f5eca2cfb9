import { rmSync, symlinkSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { createFileFilter } from '../../../src/pipeline/file-filter.js';
import { splitGlobs } from '../../../src/pipeline/globs.js';
import { temporaryFolder } from '../../package/support/folder.js';

const PROJECT = [
  'src/a.js',
  'src/a.test.js',
  'src/lib/b.js',
  'app/(group)/page.js',
  'app/[...slug]/page.js',
  'app/s/page.js',
  'my (old) code/c.js',
  'a,b/d.js',
  '../sibling/e.js',
];
const OTHERS = [
  'node_modules/x/i.js',
  '../node_modules/@scope/pkg/i.js',
  '../node_modules/safe-containers/i.js',
  '.next/server.js',
  '../.pnp.cjs',
  '../../other/f.js',
];

const home = temporaryFolder();
const pathOf = (name: string) => home.path(`repository/web/${name}`);
const root = pathOf('.');
home.write({
  'repository/package.json': '{ "workspaces": ["*"] }',
  ...Object.fromEntries([...PROJECT, ...OTHERS].map((name) => [`repository/web/${name}`, ''])),
});
symlinkSync('src/lib', pathOf('link'));
symlinkSync('../../../other', pathOf('node_modules/linked'));
afterAll(() => rmSync(home.root, { recursive: true }));

function wanted(include: string, exclude: string) {
  const isWanted = createFileFilter([
    { root, include: splitGlobs(include, root), exclude: splitGlobs(exclude, root) },
  ]);
  return [...PROJECT, ...OTHERS].filter((name) => isWanted(pathOf(name)));
}

test('a list of globs is split at the commas outside braces and names', () => {
  expect(splitGlobs('src/**/*.{js,ts}, "lib",a,b,a,b/*.js,c,', root)).toEqual([
    'src/**/*.{js,ts}',
    'lib',
    'a,b',
    'a,b/*.js',
    'c',
  ]);
});

test('the default is the workspace, without dependencies and generated files', () => {
  expect(wanted('', '')).toEqual(PROJECT);
});

test.each([
  ['*.test.js', ['src/a.test.js']],
  ['lib', ['src/lib/b.js']],
  ['./src/lib/', ['src/lib/b.js']],
  ['src\\lib', ['src/lib/b.js']],
  ['src\\**\\b.js', ['src/lib/b.js']],
  ['link', ['src/lib/b.js']],
  ['link/*.js', ['src/lib/b.js']],
  [pathOf('src/lib'), ['src/lib/b.js']],
  ['app/(group)', ['app/(group)/page.js']],
  ['**/(group)/*.js', ['app/(group)/page.js']],
  ['app/[...slug]', ['app/[...slug]/page.js']],
  ['app/[...slug]/*.js', ['app/[...slug]/page.js']],
  ['my (old) code', ['my (old) code/c.js']],
  ['a,b', ['a,b/d.js']],
  ['../sibling', ['../sibling/e.js']],
  ['sibling', ['../sibling/e.js']],
  ['src,!src/lib', ['src/a.js', 'src/a.test.js']],
  ['repository', []],
])('excluding %s takes out %j', (glob, files) => {
  expect(wanted('', glob)).toEqual(PROJECT.filter((name) => !files.includes(name)));
});

test.each([
  ['x', ['node_modules/x/i.js']],
  ['node_modules/x', ['node_modules/x/i.js']],
  ['@scope/pkg', ['../node_modules/@scope/pkg/i.js']],
  ['@scope/*', ['../node_modules/@scope/pkg/i.js']],
  ['node_modules/@scope/pkg', ['../node_modules/@scope/pkg/i.js']],
  ['node_modules,!x', ['../node_modules/@scope/pkg/i.js']],
  ['node_modules/linked', ['../../other/f.js']],
  [home.path('other'), ['../../other/f.js']],
])('including %s adds %j', (glob, files) =>
  expect(wanted(glob, '')).toEqual([...PROJECT, ...files]),
);

test('a negated include takes files out', () => {
  expect(wanted('!src/lib', '')).toEqual(wanted('', 'src/lib'));
});
