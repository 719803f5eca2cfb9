import { expect, test } from 'vitest';
import { installedPackage, tarball, userFolder } from './support/project.js';

const CONSUMER = `
import * as main from 'safe-containers';
import * as debug from 'safe-containers/debug';
import * as release from 'safe-containers/release';
import { BasicString, range, Vector, ViolationError, withOptions, type Site } from 'safe-containers';

export const swappable: [typeof main, typeof debug, typeof release] = [release, main, debug];

export const numbers = new Vector([1, 2, 3], { name: 'numbers' });
export const rest: number[] = [...range(numbers.begin().next(), numbers.end())];
export const text: string = withOptions({ mode: 'pedantic' }, () => new BasicString('a').toString());
export const where = (error: unknown): Site | undefined =>
  error instanceof ViolationError ? error.sites.invalidated : undefined;

// @ts-expect-error: the elements are numbers
numbers.pushBack('4');
// @ts-expect-error: and so is what an iterator reads
export const wrong: string = numbers.begin().value;
// @ts-expect-error: checks cannot be configured away
main.configure({ mode: 'release' });
`;

test.each([
  { module: 'node16', moduleResolution: 'node16' },
  { module: 'preserve', moduleResolution: 'bundler' },
])('ES module and CommonJS consumers type-check with %j', (resolution) => {
  const strictest = { strict: true, skipLibCheck: false, types: [], lib: ['es2022'] };
  const folder = userFolder({
    'esm.mts': CONSUMER,
    'cjs.cts': CONSUMER,
    'tsconfig.json': JSON.stringify({
      compilerOptions: { ...resolution, ...strictest, target: 'es2022', declaration: true },
    }),
  });
  expect(folder.tool('tsc', ['--noEmit'])).toMatchObject({ status: 0, stdout: '' });
});

test('publint finds nothing wrong', () => {
  const run = userFolder().tool('publint', [installedPackage, '--strict', '--pack', 'false']);
  expect(run.status, run.stdout + run.stderr).toBe(0);
});

test.each([
  ['under every module resolution', ['--exclude-entrypoints', 'vitest']],
  [
    'for the set-up, an ES module as Vitest is',
    ['--entrypoints', 'vitest', '--profile', 'esm-only'],
  ],
])('the types resolve rightly %s', (_, flags) => {
  const run = userFolder().tool('attw', [tarball, '--no-definitely-typed', ...flags]);
  expect(run.status, run.stdout + run.stderr).toBe(0);
});
