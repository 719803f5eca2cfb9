import { describe, expect, test } from 'vitest';
import { asMappedBy, bundleByRecipe, DEBUG_CODE } from '../browser/support/recipes.js';
import { jsonOf } from './support/folder.js';
import { userFolder } from './support/project.js';
import { MISUSE, misuseSites } from './support/stale-iterator.js';

const FILES = {
  'src/main.js': `import { currentMode, Vector } from 'safe-containers';
    ${MISUSE.replace('console.log(next.value)', 'globalThis.read = next.value')}
    const violation = misuse();
    console.log(JSON.stringify({ mode: currentMode(), code: violation?.code, sites: violation?.sites }));`,
  'without-node.cjs': `require('node:vm').runInNewContext(
    require('node:fs').readFileSync('dist/main.js', 'utf8'), { console });`,
};

describe.each([
  ['esbuild', 'browser'],
  ['esbuild', 'node'],
  ['webpack', 'browser'],
  ['webpack', 'node'],
] as const)('the documented %s recipe for %s', (bundler, target) => {
  const folder = userFolder(FILES);
  const run = () => jsonOf(folder.node([target === 'node' ? 'dist/main.js' : 'without-node.cjs']));

  test('is checked in development', async () => {
    await bundleByRecipe(folder, bundler, target, 'development');
    expect(folder.read('dist/main.js')).toMatch(DEBUG_CODE);
    const { sites, ...outcome } = run();
    expect(outcome).toEqual({ mode: 'debug', code: 'iterator-invalidated' });
    // A browser's sites need a server, and are checked in test/browser.
    if (target === 'browser') return;
    const { used, invalidated } = misuseSites(folder, 'src/main.js');
    expect(sites).toEqual({
      used: asMappedBy(bundler, used),
      invalidated: asMappedBy(bundler, invalidated),
    });
  });

  test('holds no debug code in production', async () => {
    await bundleByRecipe(folder, bundler, target, 'production');
    expect(folder.read('dist/main.js')).not.toMatch(DEBUG_CODE);
    expect(run()).toEqual({ mode: 'release' });
  });
});
