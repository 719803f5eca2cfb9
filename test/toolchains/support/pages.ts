import { join } from 'node:path';
import { CHROMIUM_FLAGS, findChromium } from '../../browser/support/chromium.js';
import { repository } from '../../package/support/folder.js';

export const launchOptions = () =>
  JSON.stringify({ executablePath: findChromium(), args: CHROMIUM_FLAGS });

/**
 * An end-to-end test as a team might write it: `node visit.cjs SERVER…` starts the server on a free
 * port, opens its page, and fails on a page error. The page sets its title to "done".
 */
export const visitScript = () => `
const { spawn } = require('node:child_process');
const { chromium } = require(${JSON.stringify(join(repository, 'node_modules/playwright-core'))});
const probe = require('node:net').createServer().listen(0, '127.0.0.1', async () => {
  const { port } = probe.address(), url = 'http://127.0.0.1:' + port;
  await new Promise((resolve) => probe.close(resolve));
  const [command, ...args] = process.argv.slice(2);
  const server = spawn(command, [...args, '--port', port], { stdio: ['ignore', 'inherit', 'inherit'], detached: true });
  const browser = await chromium.launch(${launchOptions()});
  try {
    for (let tries = 0; tries < 600 && !(await fetch(url).catch(() => false)); tries++)
      await new Promise((resolve) => setTimeout(resolve, 200));
    const page = await browser.newPage();
    page.on('pageerror', (error) => { console.log('page error:', error.message); process.exitCode = 1; });
    await page.goto(url, { timeout: 120_000 });
    await page.waitForFunction('document.title === "done"', null, { timeout: 60_000 });
  } finally {
    await browser.close();
    process.kill(-server.pid);
  }
});`;

/** Calls `work`, and is done even if that throws. */
export const RUN_WORK = `try { work(); } finally { setTimeout(() => (document.title = 'done'), 50); }`;

export const htmlFor = (script: string) =>
  `<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="${script}"></script>`;
