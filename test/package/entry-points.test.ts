import { describe, expect, test } from 'vitest';
import { jsonOf } from './support/folder.js';
import { userFolder } from './support/project.js';
import { MISUSE } from './support/stale-iterator.js';

const folder = userFolder({
  'survey.mjs': `
    import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    const survey = [];
    for (const entry of ['safe-containers', 'safe-containers/debug', 'safe-containers/release']) {
      const imported = await import(entry);
      const required = require(entry);
      survey.push({
        imported: Object.keys(imported).sort(),
        required: Object.keys(required).sort(),
        duplicated: Object.keys(imported).filter((name) => imported[name] !== required[name]),
        mode: imported.currentMode(),
        isChecked: catchesMisuse(imported),
        sharesErrorClass: imported.ViolationError === require('safe-containers').ViolationError,
      });
    }
    function catchesMisuse({ Vector }) {
      try {
        new Vector().get(0);
        return false;
      } catch (violation) {
        return violation.code === 'index-out-of-range';
      }
    }
    console.log(JSON.stringify(survey));`,
});

describe('the entry points', () => {
  const DEVELOPMENT = ['-C', 'development'];

  test.each([
    [[], undefined, 'release', 'debug'],
    [[], 'release', 'release', 'debug'],
    [[], 'assertions', 'assertions', 'assertions'],
    [[], 'debug', 'debug', 'debug'],
    [[], ' "Pedantic"\r', 'pedantic', 'pedantic'],
    [DEVELOPMENT, undefined, 'debug', 'debug'],
    [DEVELOPMENT, '', 'debug', 'debug'],
    [DEVELOPMENT, 'release', 'release', 'debug'],
    [DEVELOPMENT, 'pedantic', 'pedantic', 'pedantic'],
    [['-C', 'production'], 'debug', 'debug', 'debug'],
    [['--no-experimental-require-module'], undefined, 'release', 'debug'],
    [['--no-experimental-require-module', ...DEVELOPMENT], undefined, 'debug', 'debug'],
  ])(
    'with flags %j and MODE %j, main is %s and /debug is %s; import and require agree',
    (flags, variable, mainMode, debugMode) => {
      const variables = variable === undefined ? {} : { SAFE_CONTAINERS_MODE: variable };
      const survey = jsonOf(folder.node([...flags, 'survey.mjs'], variables));
      const names = survey[2].imported;
      expect(names).toEqual(expect.arrayContaining(['Vector', 'BasicString', 'configure']));
      expect(survey).toEqual(
        [mainMode, debugMode, 'release'].map((mode) => ({
          imported: names,
          required: names,
          duplicated: [],
          mode,
          isChecked: mode !== 'release',
          sharesErrorClass: true,
        })),
      );
    },
  );
});

describe('what gets loaded', () => {
  folder.write({
    'loaded.cjs': `
      const globals = () => [Error.prepareStackTrace, Error.stackTraceLimit, process.emit,
        require('node:module').prototype._compile, process.listenerCount('uncaughtException')];
      const before = globals();
      const loaded = () => Object.keys(require.cache).filter((file) => file !== __filename);
      const { Vector } = require(process.argv[2]);
      ${MISUSE}
      const numbers = new Vector([1]);
      numbers.begin();
      numbers.clear();
      const beforeReport = loaded();
      const code = process.argv[3] && misuse().code;
      const text = beforeReport.map((file) => require('node:fs').readFileSync(file, 'utf8'));
      console.log(JSON.stringify({
        beforeReport,
        afterReport: loaded(),
        code,
        hasChecks: /CheckedVector|captureStackTrace/.test(text.join()),
        keptGlobals: globals().every((item, index) => item === before[index]),
      }));`,
  });
  const dependencies = (files: string[]) => files.filter((f) => !f.includes('/safe-containers/'));

  test.each(['safe-containers', 'safe-containers/release'])(
    '%s in release mode loads no checks and no dependency',
    (entry) => {
      const run = jsonOf(folder.node(['loaded.cjs', entry]));
      expect(run.hasChecks).toBe(false);
      expect(dependencies(run.afterReport)).toEqual([]);
    },
  );

  test('a report loads no dependency, and installs no hook', () => {
    const run = jsonOf(folder.node(['loaded.cjs', 'safe-containers/debug', 'misuse']));
    expect(run).toMatchObject({ code: 'iterator-invalidated', hasChecks: true, keptGlobals: true });
    expect(dependencies(run.beforeReport)).toEqual([]);
    expect(dependencies(run.afterReport)).toEqual([]);
  });
});
