import { plainText } from '../../debug/reports/user-text.js';
import { parseCommandLine, USAGE } from './command-line.js';
import { profile } from './profile/profile.js';
import { run } from './run.js';
import { ownVersion } from './version.js';

/** We could not do what was asked, as distinct from having found something. */
const TROUBLE_STATUS = 2;

async function serve(args: string[]): Promise<number> {
  const request = parseCommandLine(args);
  if (typeof request === 'object') return 'isProfile' in request ? profile(request) : run(request);
  process.stdout.write(request === 'help' ? USAGE : `${ownVersion()}\n`);
  return 0;
}

export async function main(args: string[]): Promise<void> {
  // A reader such as `head` may leave early, which must not change the status.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
    });
  }
  try {
    process.exitCode = await serve(args);
  } catch (error) {
    const message = plainText((error as Error).message, 1000);
    process.stderr.write(`safe-containers: ${message}\nSee safe-containers --help\n`);
    process.exitCode = TROUBLE_STATUS;
  }
}
