// Runs one buggy program twice: without checks, then with them.
import { spawnSync } from 'node:child_process';

function show(title: string, env: Record<string, string>, ...args: string[]): void {
  const settings = Object.entries(env).map(([name, value]) => `${name}=${value} `);
  console.log(`\n${title}\n$ ${settings.join('')}node ${args.join(' ')}\n`);
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  // Node frames an uncaught error with its source line and its stack; the report is the news.
  const report = stderr.replace(/^.*?\n(ViolationError: .*?)\n {4}at .*/s, '$1');
  console.log((stdout + report).trimEnd());
}

const program = ['--import', 'tsx', 'examples/retry-queue.ts'];
show(
  'Release: the largest charge is 4500 cents, but the program says',
  { SAFE_CONTAINERS_MODE: 'release' },
  ...program,
);
show('Debug: the same program stops at the bug', { SAFE_CONTAINERS_MODE: 'debug' }, ...program);

show('Plain arrays: an order is shipped but never charged', {}, 'examples/emitter.js');
show(
  'The same file, unedited, under `safe-containers run`',
  {},
  'dist/node/cli.cjs',
  'run',
  '--',
  'node',
  'examples/emitter.js',
);
