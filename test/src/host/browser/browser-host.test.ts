import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { transformSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { findOriginal } from '../../../../src/host/source-maps/mappings.js';

const ORIGIN = 'http://localhost:5173';
const SCRIPT = `${ORIGIN}/out/my%20app.js?t=1`;
/** Line 2 from column 3 on comes from line 3, column 5. */
const MAP = { sources: ['../src/é 100%.ts'], sourcesContent: ['\r\n\r\n    é'], mappings: ';EAEI' };
const MAPPED = { file: 'src/é 100%.ts', line: 3, column: 5, text: '    é' };
const RAW = { file: 'out/my app.js', line: 2, column: 3, text: '  run();' };

const json = JSON.stringify(MAP);
const script = (reference) => `\n  run();\n//# sourceMappingURL=${reference}\n`;

let browserHost, served, requests;

beforeEach(async () => {
  vi.resetModules();
  served = {};
  requests = [];
  vi.stubGlobal('location', { origin: ORIGIN });
  vi.stubGlobal(
    'XMLHttpRequest',
    class {
      open = (_, url) => requests.push(url);
      send() {
        const answer = served[requests.at(-1)];
        if (answer instanceof Error) throw answer;
        Object.assign(this, { status: answer ? 200 : 404, responseText: answer ?? '\nNot found' });
      }
    },
  );
  ({ browserHost } = await import('../../../../src/host/browser/browser-host.js'));
});
afterEach(() => vi.unstubAllGlobals());

function locate(file = SCRIPT) {
  const site = browserHost.locate({ file, line: 2, column: 3 });
  return { ...site, text: browserHost.sourceLine(site) };
}

test.each([
  ['base 64', `data:application/json;charset=utf-8;base64,${Buffer.from(json).toString('base64')}`],
  ['percent-encoded', `data:application/json,${encodeURIComponent(json)}`],
  ['external', 'my app.js.map'],
])('a %s map gives the source’s name, position and line', (_, reference) => {
  served = { [SCRIPT]: script(reference), [`${ORIGIN}/out/my%20app.js.map`]: json };
  expect(locate()).toEqual(MAPPED);
});

test.each([
  ['missing', undefined],
  ['refused', new Error('network')],
  ['not JSON', '<!doctype html>'],
  ['null', 'null'],
  ['of the wrong shape', '{ "mappings": 1, "sections": 2 }'],
  ['not base 64', JSON.stringify({ ...MAP, mappings: ';E!EI' })],
  ['silent on that line', JSON.stringify({ ...MAP, mappings: 'AAAA' })],
  ['sourceless there', JSON.stringify({ ...MAP, mappings: ';AAAA,C' })],
])('a map that is %s leaves the raw position', (_, map) => {
  served = { [SCRIPT]: script('/a.map'), [`${ORIGIN}/a.map`]: map };
  expect(locate()).toEqual(RAW);
});

test.each([undefined, new Error('network')])('an unserved script (%s) has no line', (answer) => {
  served = { [SCRIPT]: answer };
  expect(locate()).toEqual({ ...RAW, text: undefined });
});

test('a map comment that code follows is not the script’s own', () => {
  served = { [SCRIPT]: `${script('/a.map')}more();`, [`${ORIGIN}/a.map`]: json };
  expect(locate()).toEqual(RAW);
});

test('no other origin is asked, for a script or a map', () => {
  served = { [SCRIPT]: script('http://localhost:1/a.map') };
  expect(locate()).toEqual(RAW);
  expect(locate('http://localhost:1/b.js?v=2').file).toBe('b.js');
  expect(locate('<anonymous>').file).toBe('<anonymous>');
  expect(requests).toEqual([SCRIPT]);
});

test('a script is fetched once, and again after a hot update', () => {
  const updated = SCRIPT.replace('t=1', 't=2');
  served = { [SCRIPT]: '\nold', [updated]: '\nnew' };
  expect([locate(), locate(), locate(updated)].map(({ text }) => text).join()).toBe('old,old,new');
  expect(requests).toEqual([SCRIPT, updated]);
});

test.each([
  [{ sources: ['webpack://app/./src/a.js'] }, 'src/a.js'],
  [{ sources: ['/@fs/home/shared/a.ts'] }, '/home/shared/a.ts'],
  [{ sources: ['a.ts'], sourceRoot: '/lib' }, 'lib/a.ts'],
])('%j is named %s', (fields, name) => {
  served = {
    [SCRIPT]: script('/a.map'),
    [`${ORIGIN}/a.map`]: JSON.stringify({ ...MAP, ...fields }),
  };
  expect(locate().file).toBe(name);
});

test('the library’s files are told from a project that is named after it', () => {
  const { isLibraryFile } = browserHost;
  expect(isLibraryFile('node_modules/safe-containers/debug/checker.ts')).toBe(true);
  expect(isLibraryFile(`${ORIGIN}/node_modules/.vite/deps/safe-containers.js?v=1`)).toBe(true);
  expect(isLibraryFile('safe-containers/src/main.ts')).toBe(false);
  expect(isLibraryFile('node_modules/safe-containers-extras/index.js')).toBe(false);
});

test('a section’s column offset applies to its first line only', () => {
  const section = (column, name) => ({
    offset: { line: 0, column },
    map: { sources: [name], mappings: 'AAAA;AACA' },
  });
  const map = { sections: [section(0, 'a'), section(9, 'b')] };
  expect(findOriginal(map, { line: 0, column: 8 })).toMatchObject({ source: 'a', line: 0 });
  expect(findOriginal(map, { line: 0, column: 9 })).toMatchObject({ source: 'b', line: 0 });
  expect(findOriginal(map, { line: 1, column: 0 })).toMatchObject({ source: 'b', line: 1 });
});

test.each([false, true])('every position maps as in trace-mapping, minified: %s', (minify) => {
  const source = readFileSync('src/host/source-maps/mappings.ts', 'utf8');
  const output = transformSync(source, { loader: 'ts', sourcemap: true, minify });
  const [map, reference] = [JSON.parse(output.map), new TraceMap(output.map)];
  for (const [line, text] of output.code.split('\n').entries()) {
    for (let column = 0; column <= text.length; column++) {
      const found = findOriginal(map, { line, column });
      const expected = originalPositionFor(reference, { line: line + 1, column });
      expect(found ? [found.line + 1, found.column] : [null, null]).toEqual([
        expected.line,
        expected.column,
      ]);
    }
  }
});
