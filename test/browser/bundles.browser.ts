import { describe, test } from 'vitest';
import { userFolder } from '../package/support/project.js';
import { MISUSE } from '../package/support/stale-iterator.js';
import { useChromium } from './support/chromium.js';
import { expectRow, pageFor, rowOf, THROUGH_LIBRARY, useVite } from './support/pages.js';
import { asMappedBy, bundleByRecipe } from './support/recipes.js';

const visit = useChromium();

describe.each(['esbuild', 'webpack'] as const)('a development bundle by %s', (bundler) => {
  const app = userFolder({
    'dist/index.html': pageFor('/main.js'),
    'src/main.js': `import './stale.js'; import './leak.js';`,
    'src/stale.js': `import { Vector } from 'safe-containers';
      ${MISUSE}
      console.error(String(misuse()));`,
    'src/leak.js': THROUGH_LIBRARY,
  });
  const url = useVite(app, 'preview');

  test('follows its external map to the user’s lines, past the library’s frames', async () => {
    await bundleByRecipe(app, bundler, 'browser', 'development');
    const { errors, uncaught } = await visit(url());
    expectRow(errors[0], 'used', asMappedBy(bundler, rowOf(app, 'src/stale.js', 'value')));
    expectRow(
      errors[0],
      'invalidated',
      asMappedBy(bundler, rowOf(app, 'src/stale.js', 'pushBack')),
    );
    expectRow(uncaught[0], 'allocated', asMappedBy(bundler, rowOf(app, 'src/leak.js', 'reserve')));
  });
});
