import { expect, test } from 'vitest';
import { createFileFilter, splitGlobs } from '../../../src/pipeline/file-filter.js';

test('a list of globs is split at the commas outside braces', () => {
  expect(splitGlobs('src/**/*.{js,ts}, "lib",')).toEqual(['src/**/*.{js,ts}', 'lib']);
});

test.each([
  ['/home/app/src/a.ts', [], [], true],
  ['/home/app/a.json', [], [], false],
  ['/home/other/a.js', [], [], false],
  ['/home/other/a.js', ['/home/other'], [], true],
  ['/home/app/node_modules/x/a.js', [], [], false],
  ['/home/app/node_modules/x/a.js', ['x'], [], true],
  ['/home/app/node_modules/safe-containers/a.js', ['node_modules'], [], false],
  ['/home/app/src/a.test.js', [], ['*.test.js'], false],
  ['/home/app/src/a.js', [], ['./src/'], false],
  ['/home/app/src/a.js', [], ['home'], true],
])('%s with include %j and exclude %j: %s', (file, include, exclude, isChecked) => {
  expect(createFileFilter([{ root: '/home/app', include, exclude }])(file)).toBe(isChecked);
});
