import { JSDOM } from 'jsdom';
import { test } from 'vitest';
import { expectReport, expectSilence, outside } from '../../../support/instrument.js';
import { LIVE_LEGAL, LIVE_MISUSES, LIVE_SETUP } from '../../../support/live-lists.js';

Object.assign(outside, { window: new JSDOM().window });

const program = (code: string) => `const { document } = outside.window; ${LIVE_SETUP}\n${code}`;

test.each(LIVE_MISUSES)('%s: %s', async (code, loop) => {
  await expectReport(code, program(`${loop} // @used @invalidated`));
});

test.each(LIVE_LEGAL)('is legal: %s', (loop) => expectSilence(program(loop)));

test('jsdom’s own URLSearchParams is followed too', async () => {
  await expectReport(
    'loop-skips',
    'const q = new outside.window.URLSearchParams("a&a&b"); for (const [name] of q) q.delete(name); // @invalidated',
  );
});

test('a call that did not move the list is not blamed', async () => {
  await expectReport(
    'loop-skips',
    program(`for (const node of root.children) node.className = 'k';
      for (const node of root.getElementsByClassName('k')) { // @used
        node.append('text');
        node.className = '';
      }`),
  );
});

test('a loop that makes no call is followed if it sets a class', async () => {
  await expectReport(
    'loop-skips',
    program(`for (const node of root.children) node.className = 'k';
 const all = root.getElementsByClassName('k'); for (let i = 0; i < all.length; i++) all[i].className = ''; // @used`),
  );
});

test('a counted loop that always removes the first ends early', async () => {
  await expectReport(
    'loop-skips',
    program(
      'const all = root.children; for (let i = 0; i < all.length; i++) all[0].remove(); // @used',
    ),
  );
});
