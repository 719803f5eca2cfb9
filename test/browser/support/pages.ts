import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { repository, type Folder } from '../../package/support/folder.js';
import { siteOfText } from '../../package/support/stale-iterator.js';

/** A page that runs one module, and is done even if that throws. */
export const pageFor = (script: string) => `<!doctype html>
<link rel="icon" href="data:,">
<script>addEventListener('load', () => (document.title = 'done'));</script>
<script type="module" src="${script}"></script>`;

/** Serves a folder for the enclosing suite. The function it returns gives a page's URL. */
export function useVite(folder: Folder, command: 'dev' | 'preview', variables = {}) {
  let origin: string;
  let output = '';
  let stop: () => Promise<unknown>;
  beforeAll(async () => {
    const vite = join(repository, 'node_modules/vite/bin/vite.js');
    const server = spawn(process.execPath, [vite, command, '--host', '127.0.0.1', '--port', '0'], {
      cwd: folder.root,
      env: { PATH: process.env.PATH, NO_COLOR: '1', ...variables },
    });
    const exited = once(server, 'exit');
    stop = () => (server.kill(), exited);
    origin = await new Promise((resolve, reject) => {
      server.stderr.on('data', (text) => (output += text));
      server.stdout.on('data', (text) => {
        const address = /http:\/\/127\.0\.0\.1:\d+\//.exec((output += text));
        if (address) resolve(address[0]);
      });
      exited.then(() => reject(new Error(`vite ${command} stopped:\n${output}`)), reject);
    });
  });
  afterAll(() => stop?.());
  return Object.assign((page = '') => origin + page, { output: () => output });
}

/** Where `text` is in a file, as a browser's report names it, and that line's source. */
export function rowOf(folder: Folder, file: string, text: string) {
  const { line, column } = siteOfText(folder, file, text);
  return { file, line, column, source: folder.read(file).split('\n')[line - 1].trim() };
}

export function expectRow(report: string, role: string, row: ReturnType<typeof rowOf>) {
  const { file, line, column, source } = row;
  expect(report.replaceAll(/ +/g, ' ')).toContain(`\n ${role} ${file}:${line}:${column} ${source}`);
}

/** A release container calls the checked allocator, so the library's frames lie above the user's. */
export const THROUGH_LIBRARY = `import { DebugAllocator, NewAllocator } from 'safe-containers';
import { Vector } from 'safe-containers/release';

const allocator = new DebugAllocator(new NewAllocator());
const numbers = new Vector([], { allocator });
numbers.reserve(8);
allocator.checkLeaks();
`;
