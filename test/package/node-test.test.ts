import { expect, test } from 'vitest';
import { userFolder } from './support/project.js';
import { MISUSE, misuseSites, siteOfText } from './support/stale-iterator.js';
import { PAIRS } from './support/unequal.js';

const HEADERS = {
  'jobs.test.mjs': `import * as library from 'safe-containers';
    import assert from 'node:assert';
    import { writeFileSync } from 'node:fs';
    import test from 'node:test';`,
  'jobs.test.cjs': `const library = require('safe-containers');
    const assert = require('node:assert');
    const { writeFileSync } = require('node:fs');
    const test = require('node:test');`,
};

test.each(Object.entries(HEADERS))(
  'node --test gets right sites and equality in %s',
  (name, header) => {
    const folder = userFolder({
      [name]: `${header}
      const { Vector } = library;
      ${MISUSE} ${PAIRS}
      test('sites', () => writeFileSync('sites.json', JSON.stringify(misuse().sites)));
      test('equality', () => {
        for (const [a, b] of unequal) assert.notDeepStrictEqual(a, b);
        for (const [a, b] of equal) assert.deepStrictEqual(a, b);
      });
      test('uncaught', () => { new Vector().front(); });`,
    });
    const { status, stdout } = folder.node(['--test', '--test-reporter=tap'], {
      SAFE_CONTAINERS_MODE: 'debug',
    });
    expect(status).toBe(1);
    expect(stdout.match(/^(not )?ok .*/gm), stdout).toEqual([
      'ok 1 - sites',
      'ok 2 - equality',
      'not ok 3 - uncaught',
    ]);
    expect(JSON.parse(folder.read('sites.json'))).toEqual(misuseSites(folder, name));
    const { line, column } = siteOfText(folder, name, 'front');
    expect(stdout).toMatch(new RegExp(`used +${name}:${line}:${column} `));
  },
);
