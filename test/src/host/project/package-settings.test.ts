import { rmSync } from 'node:fs';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { readSettings } from '../../../../src/host/project/settings.js';
import { createFileFilter } from '../../../../src/pipeline/file-filter.js';
import { settingGlobs } from '../../../../src/pipeline/globs.js';
import { Folder, temporaryFolder } from '../../../package/support/folder.js';

const home = temporaryFolder();
afterAll(() => rmSync(home.root, { recursive: true }));
afterEach(() => void vi.unstubAllEnvs());

let projects = 0;
function project(outer: unknown, inner?: unknown) {
  return new Folder(home.path(`${++projects}`)).write({
    'package.json': `\uFEFF${JSON.stringify({ workspaces: ['web'], safeContainers: outer })}`,
    'web/package.json': JSON.stringify({ safeContainers: inner }),
  });
}

test('for each key the nearest package.json counts, and a variable before either', () => {
  const folder = project(
    { mode: 'Pedantic', disable: 'loop-skips, array-hole', baseline: 'ci\\known.json' },
    { disable: [] },
  );
  const baseline = folder.path('ci/known.json');
  expect(readSettings(folder.root)).toMatchObject({ disable: ['loop-skips', 'array-hole'] });
  expect(readSettings(folder.path('web'))).toMatchObject({
    mode: 'pedantic',
    disable: [],
    baseline,
  });
  vi.stubEnv('SAFE_CONTAINERS_MODE', 'debug').stubEnv('SAFE_CONTAINERS_DISABLE', 'shared-fill');
  expect(readSettings(folder.root)).toMatchObject({ mode: 'debug', disable: ['shared-fill'] });
});

test('globs start from their package.json, and give way to the variables', () => {
  const folder = project({ exclude: ['web/old', './lib'], include: 'lodash' });
  const files = ['web/old/a.js', 'lib/b.js', 'web/c.js', 'node_modules/lodash/d.js'];
  const wanted = () =>
    files.filter((name) => createFileFilter(settingGlobs(folder.path('web')))(folder.path(name)));
  expect(wanted()).toEqual(files.slice(2));
  vi.stubEnv('SAFE_CONTAINERS_INCLUDE', 'old');
  expect(wanted()).toEqual([files[0], files[2]]);
  vi.stubEnv('SAFE_CONTAINERS_EXCLUDE', 'c.js');
  expect(wanted()).toEqual(files.slice(0, 2));
});

test.each([
  [{ excludes: [] }, 'has no key "excludes"; did you mean "exclude"?'],
  [{ baseLine: '' }, 'did you mean "baseline"?'],
  [{ colour: 1 }, 'the choices are include, exclude, disable, mode, baseline'],
  [{ disable: ['loop-skip'] }, 'did you mean "loop-skips"?'],
  [{ mode: true }, 'has true for mode'],
  [{ include: [1] }, 'a string or an array of strings'],
  [{ baseline: '' }, "a file's path"],
  [['debug'], 'it must be an object'],
])('%j is refused', (section, message) => {
  const folder = project(section);
  expect(() => readSettings(folder.root)).toThrow(message);
  expect(() => readSettings(folder.root)).toThrow(folder.path('package.json'));
});
