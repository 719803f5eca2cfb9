import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, beforeAll } from 'vitest';

/** No GPU, and no background networking. */
export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

export function findChromium(): string {
  const found = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => process.env.PATH!.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!found) throw new Error('These tests need chromium on PATH.');
  return found;
}

/**
 * Starts a browser for this test file. The function it returns opens a page, which must set its
 * title to "done", and gives what reached the console and the paths that scripts requested.
 * Its `open` hands any page to a callback.
 */
export function useChromium() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
  });
  afterAll(() => browser?.close());

  async function open<T>(
    url: string,
    look: (page: Page, seen: Record<string, string[]>) => Promise<T>,
  ) {
    const page = await browser.newPage();
    const seen = { logs: [], errors: [], uncaught: [], requests: [] } as Record<string, string[]>;
    page.on('console', (message) => {
      if (message.type() === 'log') seen.logs.push(message.text());
      if (message.type() === 'error') seen.errors.push(message.text());
    });
    page.on('pageerror', (error) => seen.uncaught.push(`${error.name}: ${error.message}`));
    page.on('request', (request) => {
      if (request.resourceType() === 'xhr') seen.requests.push(new URL(request.url()).pathname);
    });
    try {
      await page.goto(url);
      return await look(page, seen);
    } finally {
      await page.close();
    }
  }

  const visit = (url: string) =>
    open(url, async (page, seen) => {
      await page.waitForFunction('document.title === "done"').catch((cause) => {
        throw new Error(`${url} did not finish: ${JSON.stringify(seen)}`, { cause });
      });
      return seen;
    });
  return Object.assign(visit, { open });
}
