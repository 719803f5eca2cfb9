#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { plainText } from '../debug/reports/user-text.js';
import { parseCommandLine, USAGE } from './cli/command-line.js';
import { run } from './cli/run.js';
import { distFolder } from './host/own-files.js';

/** We could not do what was asked, as distinct from having found something. */
const TROUBLE_STATUS = 2;

function version(): string {
  return JSON.parse(readFileSync(join(distFolder(), '..', 'package.json'), 'utf8')).version;
}

async function main(): Promise<number> {
  const request = parseCommandLine(process.argv.slice(2));
  if (typeof request === 'object') return run(request);
  process.stdout.write(request === 'help' ? USAGE : `${version()}\n`);
  return 0;
}

// A reader such as `head` may leave early, which must not change the status.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

main().then(
  (status) => (process.exitCode = status),
  ({ message }: Error) => {
    process.stderr.write(
      `safe-containers: ${plainText(message, 500)}\nSee safe-containers --help\n`,
    );
    process.exitCode = TROUBLE_STATUS;
  },
);
