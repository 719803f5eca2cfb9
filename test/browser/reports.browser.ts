import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { bin } from '../package/support/command.js';
import { userPackage } from '../package/support/project.js';
import { useChromium } from './support/chromium.js';
import { pageFor, useVite } from './support/pages.js';

const visit = useChromium();

test('the HTML report groups by code, marks both lines, and loads and runs nothing', async () => {
  const folder = userPackage({
    'app.js': `const tags = ['<img src=x onerror="document.title=1">', '</code><script>alert(1)</script>'];
for (const tag of tags) // <b>bold</b>
  tags.shift();

[9, 80].sort();`,
  });
  folder.run(bin, ['run', '--format', 'html', '--output', 'report.html', 'node', 'app.js']);
  await visit.open(pathToFileURL(folder.path('report.html')).href, async (page, seen) => {
    expect(await page.locator('h2').allTextContents()).toEqual([
      'loop-skips',
      'numeric-default-sort',
    ]);
    expect(await page.locator('#loop-skips mark').allTextContents()).toEqual([
      'for (const tag of tags) // <b>bold</b>',
      '  tags.shift();',
    ]);
    const backgrounds = await page
      .locator('#loop-skips tr')
      .evaluateAll((rows) => rows.map((row) => globalThis.getComputedStyle(row).backgroundColor));
    expect(backgrounds[1]).not.toBe(backgrounds[0]);
    expect(await page.locator('script, img, code b').count()).toBe(0);
    expect(seen).toEqual({ logs: [], errors: [], uncaught: [], requests: [] });
  });
});

test('the profile’s page ranks the advice, and plots steps per call against size', async () => {
  const folder = userPackage({
    'app.js': `const seen = []; // <img src=x>
for (let i = 0; i < 2000; i++) if (!seen.includes(i)) seen.push(i);
seen.slice(0, 500).reduce((all, x) => [...all, x], []);`,
  });
  folder.run(bin, ['profile', '--format', 'html', '--output', 'profile.html', 'node', 'app.js']);
  await visit.open(pathToFileURL(folder.path('profile.html')).href, async (page, seen) => {
    expect(await page.locator('nav a').allTextContents()).toEqual(['app.js:2:42', 'app.js:3:39']);
    const boxes = await Promise.all(
      (await page.locator('#advice-1 circle').all()).slice(-3).map((dot) => dot.boundingBox()),
    );
    for (const at of [1, 2])
      expect([boxes[at].x > boxes[at - 1].x, boxes[at].y < boxes[at - 1].y]).toEqual([true, true]);
    expect(await page.locator('script, img').count()).toBe(0);
    expect(seen.errors).toEqual([]);
  });
});

const appWith = (server: object) =>
  userPackage({
    'package.json': '{ "type": "module", "safeContainers": { "baseline": "known.json" } }',
    'known.json': JSON.stringify({
      version: 1,
      findings: [{ file: 'known.js', code: 'numeric-default-sort', at: 'sizes.sort', source: '' }],
    }),
    'vite.config.js': `import safeContainers from 'safe-containers/vite';
      export default { plugins: [safeContainers()], server: ${JSON.stringify(server)} };`,
    'index.html': pageFor('/main.js'),
    'main.js':
      "import { median } from './median.js';\ntry { median([9, 80]); } catch {} // <b>caught</b>",
    'median.js': 'export const median = (prices) => prices.sort()[1];',
    'known.html': pageFor('/known.js'),
    'known.js': 'const sizes = [9, 80];\nconsole.log(sizes.sort().join());',
  });

const overlaysAt = (url: string) =>
  visit.open(url, async (page, seen) => {
    await page.waitForFunction('document.title === "done"');
    return {
      ...seen,
      overlays: await page.locator('vite-error-overlay .window').allTextContents(),
    };
  });

describe('a Vite page', () => {
  const url = useVite(appWith({}), 'dev');

  test('shows a violation in the overlay, and once in the terminal', async () => {
    for (let load = 0; load < 2; load++) {
      const { overlays } = await overlaysAt(url());
      expect(overlays).toEqual([
        expect.stringMatching(
          /\[numeric-default-sort]\nFix: pass a comparator[^]*median\.js:1:42[^]*called from +main\.js:2.*<b>caught<\/b>/,
        ),
      ]);
    }
    expect(
      url.output().match(/ViolationError.*\n {2}used +median\.js:1:42 +export const/g),
    ).toHaveLength(1);
  });

  test('goes on in silence past a finding that is in the baseline', async () => {
    expect(await overlaysAt(url('known.html'))).toMatchObject({
      logs: ['80,9'],
      uncaught: [],
      overlays: [],
    });
    expect(url.output()).not.toContain('known.js');
  });
});

describe('a Vite page whose overlay is turned off', () => {
  const url = useVite(appWith({ hmr: { overlay: false } }), 'dev');

  test('reports to the terminal only', async () => {
    expect((await overlaysAt(url())).overlays).toEqual([]);
    await expect.poll(url.output).toContain('[numeric-default-sort]');
  });
});
