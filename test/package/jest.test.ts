import { expect, test } from 'vitest';
import { userFolder } from './support/project.js';
import { MISUSE, misuseSites, siteOfText } from './support/stale-iterator.js';
import { PAIRS } from './support/unequal.js';

test('Jest with no configuration gets right sites, code frames and equality', () => {
  const folder = userFolder({
    'package.json': '{}',
    'jobs.js': `const { Vector } = require('safe-containers');${MISUSE}module.exports = misuse;`,
    'jobs.test.js': `const library = require('safe-containers');
      ${PAIRS}
      test('sites', () => {
        const violation = require('./jobs')();
        expect(violation).toBeInstanceOf(library.ViolationError);
        require('fs').writeFileSync('sites.json', JSON.stringify(violation.sites));
      });
      test('equality', () => {
        for (const matcher of ['toEqual', 'toStrictEqual', 'toMatchObject']) {
          for (const [a, b] of unequal) expect({ held: a }).not[matcher]({ held: b });
          for (const [a, b] of equal) expect({ held: a })[matcher]({ held: b });
        }
      });
      test('uncaught', () => { new library.Vector().front(); });`,
  });
  const { stdout, stderr } = folder.tool('jest', ['--json', '--cacheDirectory', 'cache'], {
    SAFE_CONTAINERS_MODE: 'debug',
  });
  const statuses = JSON.parse(stdout).testResults[0].assertionResults.map(({ status }) => status);
  expect(statuses, stderr).toEqual(['passed', 'passed', 'failed']);
  expect(JSON.parse(folder.read('sites.json'))).toEqual(misuseSites(folder, 'jobs.js'));
  const { line, column } = siteOfText(folder, 'jobs.test.js', 'front');
  expect(stderr).toMatch(new RegExp(`used +jobs.test.js:${line}:${column} `));
  expect(stderr).toContain(`> ${line} |`);
});
