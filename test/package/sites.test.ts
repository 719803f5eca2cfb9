import { createRequire } from 'node:module';
import { beforeAll, describe, expect, test } from 'vitest';
import { jsonOf, outputOf } from './support/folder.js';
import { userFolder } from './support/project.js';
import { MISUSE, misuseSites, TYPED_MISUSE } from './support/stale-iterator.js';

/** What programs do to `Error`, each as a statement. */
const TAMPERINGS = {
  nothing: '',
  'no frames': 'Error.stackTraceLimit = 0',
  'a hook that returns call sites': 'Error.prepareStackTrace = (_, callSites) => callSites',
  'a hook that returns garbage': "Error.prepareStackTrace = () => 'at nowhere (gone.js:1:1)'",
  'a hook that returns nothing': 'Error.prepareStackTrace = () => {}',
  'a hook that returns the stack it had': 'Error.prepareStackTrace = (error) => error.stack',
  'a hook that throws': "Error.prepareStackTrace = () => { throw new Error('hook'); }",
  'a hook that formats frames': `Error.prepareStackTrace = (error, callSites) =>
    [error, ...callSites].join('\\n    at ')`,
  'a hook that names the main script': `Error.prepareStackTrace = () =>
    'Error\\n    at main (' + process.argv[1] + ':1:1)'`,
};

/** Declares `survey()`, which commits the misuse after each tampering in turn. */
const SURVEY = `
function observe() {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const { sites } = misuse();
  const leftInPlace =
    prepareStackTrace === Error.prepareStackTrace && stackTraceLimit === Error.stackTraceLimit;
  return { sites, leftInPlace };
}
function survey() {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const results = {};
  ${Object.entries(TAMPERINGS)
    .map(
      ([name, statement]) => `${statement};
        results['${name}'] = observe();
        Object.assign(Error, { prepareStackTrace, stackTraceLimit });`,
    )
    .join('\n')}
  return JSON.stringify(results);
}`;

const SOURCE_MAP_SUPPORT = createRequire(import.meta.url).resolve('source-map-support/register');

const MAIN = `// @ts-nocheck
import { misuse } from './job queue.js';
${SURVEY}
console.log(survey());`;

/** Sends every line to another file. Only a position that is mapped twice would meet it. */
const DECOY_MAP = JSON.stringify({
  version: 3,
  sources: ['decoy.ts'],
  names: [],
  mappings: 'AAAA;'.repeat(40),
});

function expectSites(results: unknown, sites: unknown) {
  const expected = Object.keys(TAMPERINGS).map((name) => [name, { sites, leftInPlace: true }]);
  expect(results).toEqual(Object.fromEntries(expected));
}

const folder = userFolder();
for (const type of ['module', 'commonjs']) {
  folder.write({
    [`src/${type}/package.json`]: JSON.stringify({ type }),
    [`src/${type}/job queue.ts`]: TYPED_MISUSE,
    [`src/${type}/job queue.ts.map`]: DECOY_MAP,
    [`src/${type}/main.ts`]: MAIN,
  });
}

beforeAll(() => {
  const sources = ['src/module/main.ts', 'src/commonjs/main.ts'];
  const flags = ['--module', 'nodenext', '--noCheck', '--rootDir', 'src'];
  for (const maps of ['sourceMap', 'inlineSourceMap']) {
    outputOf(folder.tool('tsc', [...sources, ...flags, `--${maps}`, '--outDir', `out ${maps}`]));
    folder.write({ [`out ${maps}/module/package.json`]: '{ "type": "module" }' });
  }
});

describe.each(['module', 'commonjs'])('sites name the TypeScript source of a %s', (type) => {
  const sites = misuseSites(folder, `src/${type}/job queue.ts`);

  test('under tsx', () => {
    expectSites(jsonOf(folder.tool('tsx', [`src/${type}/main.ts`])), sites);
  });

  describe.each(['sourceMap', 'inlineSourceMap'])('compiled by tsc --%s', (maps) => {
    test.each([[[]], [['--enable-source-maps']], [['-r', SOURCE_MAP_SUPPORT]]])(
      'run with flags %j',
      (flags) => {
        expectSites(jsonOf(folder.node([...flags, `out ${maps}/${type}/main.js`])), sites);
      },
    );
  });
});

test.each(Object.entries(TAMPERINGS))('sites survive %s, set before the import', (_, statement) => {
  folder.write({ 'tamper.cjs': statement });
  const run = folder.node(['-r', './tamper.cjs', 'out sourceMap/module/main.js']);
  expectSites(jsonOf(run), misuseSites(folder, 'src/module/job queue.ts'));
});

test('sites name a JavaScript file that refers to no map, even if an old one lies beside it', () => {
  const plain = userFolder({
    'job (old) queue.mjs.map': DECOY_MAP,
    'job (old) queue.mjs': `import { Vector } from 'safe-containers/debug';
      ${MISUSE} ${SURVEY}
      console.log(survey());`,
  });
  const results = jsonOf(plain.node(['job (old) queue.mjs']));
  expectSites(results, misuseSites(plain, 'job (old) queue.mjs'));
});

test('under Vitest, the main entry is checked and sites name the TypeScript source', () => {
  const suite = userFolder({
    'job queue.ts': TYPED_MISUSE.replace('safe-containers/debug', 'safe-containers'),
    'job queue.ts.map': DECOY_MAP,
    'jobs.test.ts': `import { writeFileSync } from 'node:fs';
      import { misuse } from './job queue.js';
      ${SURVEY}
      test('survey', () => writeFileSync('results.json', survey()));`,
  });
  outputOf(suite.tool('vitest', ['run', '--globals']));
  expectSites(JSON.parse(suite.read('results.json')), misuseSites(suite, 'job queue.ts'));
});
