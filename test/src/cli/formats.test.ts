import Ajv from 'ajv';
import { JSDOM } from 'jsdom';
import { createRequire } from 'node:module';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { FORMATS } from '../../../src/cli/formats/index.js';
import { finding, line, resultOf } from './support/results.js';

const checked = line({ type: 'checked', file: '/project/a.js' });
const HOSTILE = '</h3><script>alert(1)</script> {0} [a](b) 100%\r::stop-commands::x \u001b[2J';
const ODD_FILE = '/project/a b,c:d%#<i>.js';

beforeEach(() => void vi.stubEnv('GITHUB_WORKSPACE', ''));
afterEach(() => void vi.unstubAllEnvs());

test('the summary starts with a tally, and at 50 sites has a line for each and each fix once', () => {
  const codeOf = (n) => (n < 20 ? 'loop-repeats' : 'loop-skips');
  const journal = Array.from({ length: 50 }, (_, n) => finding(codeOf(n), 10 * n + 1)).join('');
  const summary = FORMATS.text(resultOf(checked + journal));
  expect(summary).toMatch(
    /^\nsafe-containers: found\n {2}loop-skips +30 sites, 60 times\n {2}loop-repeats +20 sites/,
  );
  expect(summary.match(/^a\.js:\d+:3 /gm)).toHaveLength(50);
  expect(summary).toContain('a.js:491:3  loop-skips, 2 times  (invalidated a.js:492:3)\n');
  expect(summary.match(/mend \S+/g)).toEqual(['mend loop-skips', 'mend loop-repeats']);
  expect(summary.split('\n').length).toBeLessThan(70);
});

test('a fix that differs within a code is given too', () => {
  const journal = [1, 2, 3].map((n) => finding('loop-skips', n, undefined, 'x', `mend ${n >> 1}`));
  expect(FORMATS.text(resultOf(journal.join(''))).match(/mend \d/g)).toEqual(['mend 0', 'mend 1']);
});

const schema = createRequire(import.meta.url)(
  '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
);
const validate = new Ajv({ schemaId: 'auto', validateSchema: false }).compile(schema);

test.each([
  ['no finding', checked],
  ['an incomplete run', ''],
  [
    'odd text and paths',
    finding('loop-skips', 1, ODD_FILE, HOSTILE) + finding('array-hole', 1, '/other/b.js'),
  ],
  ['an unknown site', finding('memory-leak', 0, '<unknown>')],
])('SARIF for %s is valid', (_, journal) => {
  validate(JSON.parse(FORMATS.sarif(resultOf(journal))));
  expect(validate.errors).toBeNull();
  expect(validate({ version: '2.1.0', runs: [{}] })).toBe(false);
});

test('SARIF has the second line as a related location, and no placeholder or link of the user’s', () => {
  const [run] = JSON.parse(
    FORMATS.sarif(resultOf(checked + finding('loop-skips', 4, ODD_FILE, HOSTILE))),
  ).runs;
  const at = (startLine) => ({
    physicalLocation: {
      artifactLocation: { uri: 'a%20b%2Cc%3Ad%25%23%3Ci%3E.js' },
      region: { startLine },
    },
  });
  expect(run.results).toMatchObject([
    { ruleId: 'loop-skips', locations: [at(4)], relatedLocations: [at(5)] },
  ]);
  expect(run.results[0].message.text).toContain('{{0}} \\[a\\](b)');
  expect(run.invocations[0].executionSuccessful).toBe(true);
  expect(JSON.parse(FORMATS.sarif(resultOf(''))).runs[0].invocations[0].executionSuccessful).toBe(
    false,
  );
});

test('an annotation is one line, escaped by GitHub’s rules', () => {
  const lines = FORMATS.github(resultOf(finding('loop-skips', 4, ODD_FILE, HOSTILE))).split(
    /[\r\n]/,
  );
  expect(lines).toEqual([
    expect.stringMatching(
      /^::error file=a b%2Cc%3Ad%25#<i>\.js,line=4,col=3,title=safe-containers loop-skips::headline .* 100%25\\r.*%0A {2}used/,
    ),
    expect.stringMatching(/^::warning title=safe-containers::no file was checked/),
    '',
  ]);
});

test('an annotation’s path starts at the checkout, where the workspace is a folder in it', () => {
  vi.stubEnv('GITHUB_WORKSPACE', '/repository');
  const result = resultOf(
    finding('loop-skips', 4, '/repository/web/a.js'),
    'debug',
    '/repository/web',
  );
  expect(FORMATS.github(result)).toContain('file=web/a.js,');
});

test('no line of the summary is a workflow command', () => {
  const summary = FORMATS.text(
    resultOf(finding('loop-skips', 1, '/project/::error::.js', '\n  ::add-mask::x ##[group]')),
  );
  expect(summary).not.toMatch(/^\s*::|##\[/m);
});

test('in HTML, the user’s text stays text', () => {
  const { document } = new JSDOM(
    FORMATS.html(resultOf(finding('loop-skips', 1, ODD_FILE, HOSTILE, HOSTILE))),
  ).window;
  expect(document.querySelectorAll('script, i')).toHaveLength(0);
  expect(document.querySelector('#loop-skips h3').textContent).toContain(
    '<script>alert(1)</script>',
  );
});
