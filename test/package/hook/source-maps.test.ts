import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { runForJson } from '../support/command.js';
import { BAD_SORT } from '../support/faults.js';
import { userPackage } from '../support/project.js';

/** One native and one container misuse, which the map below moves two lines down. */
const CODE = `${BAD_SORT}\nnew (require('safe-containers').Vector)().front();\n`;
const SOURCE = '\n\nfirst line as written\nsecond line as written\n';
const mapOf = (source: string, rest = {}) =>
  JSON.stringify({ version: 3, sources: [source], names: [], mappings: 'AAEA;AACA', ...rest });
const linked = (map: string) => ({
  'out/app.js': `${CODE}//# sourceMappingURL=app.js.map`,
  'out/app.js.map': map,
});

function expectSitesIn(
  source: string,
  files: (root: string) => Record<string, string>,
  isOnDisk = true,
) {
  const folder = userPackage(isOnDisk ? { [source]: SOURCE } : {});
  const { violations } = runForJson(folder.write(files(folder.root)), ['node', 'out/app.js']);
  expect(violations).toMatchObject(
    ['first', 'second'].map((word, n) => ({
      sites: { used: { file: folder.path(source), line: 3 + n } },
      report: expect.stringContaining(`${word} line as written`),
    })),
  );
}

test.each([
  ['src/my app.ts', '../src/my%20app.ts'],
  ['src/c#/100%.ts', '../src/c#/100%.ts'],
  ['src/c#/100%.ts', '../src/c%23/100%25.ts'],
  ['src/a%20b.ts', '../src/a%20b.ts'],
  ['src/a.ts', 'webpack://app/./src/a.ts'],
  ['src/a.ts', 'webpack://@scope/app/./src/a.ts?1f2e'],
  ['src/a.ts', 'webpack:///./src/a.ts'],
])('%s is found from the source %s', (source, name) =>
  expectSitesIn(source, () => linked(mapOf(name))),
);

test.each<[string, (root: string) => Record<string, string>]>([
  ['a file: source', (root) => linked(mapOf(pathToFileURL(`${root}/src/a.ts`).href))],
  ['a source root', () => linked(mapOf('a.ts', { sourceRoot: '../src' }))],
  ['a BOM', () => linked(`\uFEFF${mapOf('../src/a.ts')}`)],
  ['an XSSI prefix', () => linked(`)]}'\n${mapOf('../src/a.ts')}`)],
  [
    'a block comment',
    () => ({
      ...linked(mapOf('../src/a.ts')),
      'out/app.js': `${CODE}/*# sourceMappingURL=app.js.map */\r\n`,
    }),
  ],
  [
    'a data URL that is not base 64',
    () => ({
      'out/app.js': `${CODE}//# sourceMappingURL=data:application/json,${encodeURIComponent(mapOf('../src/a.ts'))}`,
    }),
  ],
])('a map with %s is read', (_, files) => expectSitesIn('src/a.ts', files));

test('a source that is absent is shown from the map', () => {
  expectSitesIn(
    'src/a.ts',
    () => linked(mapOf('../src/a.ts', { sourcesContent: [SOURCE] })),
    false,
  );
});

test('with neither the file nor its text, the file that ran is named', () => {
  const folder = userPackage(linked(mapOf('../src/a.ts')));
  expect(runForJson(folder, ['node', 'out/app.js']).violations).toMatchObject(
    [1, 2].map((line) => ({
      sites: { used: { file: folder.path('out/app.js'), line } },
      report: expect.stringContaining(CODE.split('\n')[line - 1]),
    })),
  );
});
