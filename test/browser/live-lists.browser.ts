import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repository } from '../package/support/folder.js';
import { userFolder } from '../package/support/project.js';
import { LIVE_LEGAL, LIVE_MISUSES, LIVE_SETUP } from '../support/live-lists.js';
import { useChromium } from './support/chromium.js';
import { pageFor, useVite } from './support/pages.js';

const VUE = [
  'const list = reactive([1, 2, 3]); list.forEach((x) => list.splice(list.indexOf(x), 1));',
  'const list = reactive([1, 2, 3]); for (const x of list) if (x === 1) list.splice(1, 1);',
];
const CASES = [...LIVE_MISUSES.map(([, code]) => code), ...LIVE_LEGAL, ...VUE];

const app = userFolder({
  'package.json': '{ "type": "module" }',
  'vite.config.js': `import safeContainers from 'safe-containers/vite';
    export default { plugins: [safeContainers()], optimizeDeps: { noDiscovery: true } };`,
  'index.html': pageFor('/main.js'),
  'main.js': `import { configure } from 'safe-containers';
    import { reactive } from './node_modules/vue.js';
    let found;
    configure({ onViolation: ({ code, sites }) => (found ??= sites.invalidated ? code : 'no line') });
    ${CASES.map((code) => `{ found = undefined; ${LIVE_SETUP}\n${code}\nconsole.log(found ?? 'legal'); }`).join('\n')}`,
  'node_modules/vue.js': readFileSync(
    join(repository, 'node_modules/vue/dist/vue.runtime.esm-browser.prod.js'),
    'utf8',
  ),
});
const visit = useChromium();
const url = useVite(app, 'dev');

test('the browser’s own lists and Vue’s arrays are followed', async () => {
  const { logs, uncaught } = await visit(url());
  const expected = [
    ...LIVE_MISUSES.map(([code]) => code),
    ...LIVE_LEGAL.map(() => 'legal'),
    'loop-skips',
    'legal',
  ];
  expect(uncaught).toEqual([]);
  expect(CASES.map((code, at) => [code, logs[at]])).toEqual(
    CASES.map((code, at) => [code, expected[at]]),
  );
});
