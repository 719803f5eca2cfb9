import { describe, expect, test } from 'vitest';
import { outputOf } from '../package/support/folder.js';
import { expectSameCoverage, PARTLY_COVERED } from './support/coverage.js';
import {
  COMMONJS,
  ES_MODULE,
  expectChecked,
  expectProfiled,
  fix,
  runChecked,
  TYPESCRIPT,
} from './support/planted.js';
import { useSet } from './support/sets.js';

const config = (jest: object, rest = {}) => ({
  'package.json': JSON.stringify({ jest: { cacheDirectory: '.cache', ...jest }, ...rest }),
});
const REQUIRING = "const { work } = require('./work'); test('works', () => { work(); });";
const IMPORTING = "import { work } from './work'; test('works', () => { work(); });";
const BABEL = {
  'babel.config.json':
    '{ "presets": [["@babel/preset-env", { "targets": { "node": "current" } }]] }',
};
const TS_JEST = ['ts-jest', { tsconfig: { target: 'es2022' }, diagnostics: false }];
/** It starts no language service, which takes most of ts-jest's time. */
const QUICK_TS_JEST = ['ts-jest', { tsconfig: { target: 'es2022', isolatedModules: true } }];

describe.each(['jest-29', 'jest-30'])('%s', (name) => {
  const project = useSet(name);

  test('babel-jest, with jest.mock hoisted, and a plain run untouched afterwards', () => {
    const folder = project({
      ...config({}),
      ...BABEL,
      'work.js': ES_MODULE,
      'mocked.js': 'export const list = [];',
      'a.test.js': `import { list } from './mocked'; ${IMPORTING}
        jest.mock('./mocked', () => ({ list: [2, 1].sort((a, b) => a - b) }));
        jest.mock('fs');
        test('behaves as before', () => {
          expect(list).toEqual([1, 2]);
          expect(String((rows) => rows[0])).toBe('rows => rows[0]');
          expect(() => { for (const x of list.missing) String(x); }).toThrow(TypeError);
        });`,
    });
    expect(runChecked(folder, 'jest').violations).toHaveLength(2);
    expect(folder.run('npm', ['test'])).toMatchObject({
      status: 0,
      stderr: expect.not.stringContaining('Violation'),
    });
    expectChecked(folder, 'work.js', 'jest');
    expectProfiled(folder, 'work.js');
  });

  test.each([
    ['ts-jest', TS_JEST],
    ['@swc/jest', '@swc/jest'],
  ])('%s', (_, transformer) => {
    const files = {
      ...config({ transform: { '\\.ts$': transformer } }),
      'work.ts': TYPESCRIPT,
      'a.test.ts': IMPORTING,
    };
    expectChecked(project(files), 'work.ts', 'jest');
  });

  test('ES modules, from a script that sets NODE_OPTIONS', () => {
    const files = {
      ...config({ transform: {} }, { type: 'module' }),
      'work.js': ES_MODULE,
      'a.test.js': IMPORTING,
    };
    expectChecked(project(files), 'work.js', 'NODE_OPTIONS=--experimental-vm-modules jest');
  });

  test('workers, jsdom, resetModules and coverage', () => {
    const folder = project({
      ...config({
        testEnvironment: 'jsdom',
        resetModules: true,
        fakeTimers: { enableGlobally: true },
      }),
      'work.js': COMMONJS,
      'a.test.js': REQUIRING,
      'b.test.js': REQUIRING,
    });
    expectChecked(folder, 'work.js', 'jest --coverage --no-cache --maxWorkers 2');
  });

  test('automock leaves the runtime alone', () => {
    const test = `jest.unmock('./sum'); test('sums', () => expect(require('./sum')([9, 80, 100])).toBe(100));`;
    const folder = project({
      ...config({ automock: true }),
      'sum.js': 'module.exports = (list) => list.sort()[0];',
      'a.test.js': test,
    });
    expect(runChecked(folder, 'jest')).toMatchObject({
      command: { status: 0 },
      violations: [{ code: 'numeric-default-sort' }],
    });
  });

  test.each(['babel', 'v8'])('coverage by %s is that of a plain run', (provider) => {
    const folder = project({
      ...config({ coverageProvider: provider, coverageReporters: ['json-summary'] }),
      'covered.js': `${PARTLY_COVERED} module.exports = exercise;`,
      'a.test.js': "test('runs', () => { require('./covered')(); });",
    });
    expectSameCoverage(folder, 'jest --coverage');
  });

  test.each([
    ['its default', {}, 'work.js', COMMONJS],
    ['ts-jest', { transformer: QUICK_TS_JEST }, 'work.ts', TYPESCRIPT],
  ])('safe-containers/jest over %s fails a test with no command', (_, options, file, code) => {
    const transform = { '\\.[jt]s$': ['safe-containers/jest', options] };
    const folder = project({
      ...config({ transform }),
      [file]: code,
      [`a.test${file.slice(4)}`]: REQUIRING,
    });
    const { status, stderr } = folder.run('npx', ['--no', 'jest']);
    expect(stderr).toMatch(/invalidated +work\.[jt]s:\d+:\d+ +handlers\.shift\(\);/);
    expect(status).toBe(1);
    expect(runChecked(folder, 'jest').violations).toMatchObject([{ count: 1 }, { count: 1 }]);
    fix(folder, file);
    outputOf(folder.run('npm', ['test']));
  });
});
