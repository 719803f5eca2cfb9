import spawn from 'cross-spawn';
import { constants } from 'node:os';
import { isatty } from 'node:tty';

export interface Ending {
  /** As a shell gives it. */
  readonly status: number;
  readonly signal?: NodeJS.Signals;
  /** Why the command could not be started. */
  readonly failure?: string;
}

const PASSED_ON = (['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2'] as const).filter(
  (signal) => signal in constants.signals,
);

function failureToStart({ code, message }: NodeJS.ErrnoException): Ending {
  if (code === 'ENOENT') return { status: 127, failure: 'command not found' };
  return { status: 126, failure: code === 'EACCES' ? 'permission denied' : message };
}

/** The listeners outlive the command, so that a late signal cannot cut the summary short. */
function passSignalsTo(send: (signal: NodeJS.Signals) => void): void {
  // A terminal sends Ctrl-C to the command too, and many take a second one as "skip the clean-up".
  let skipsInterrupt = isatty(0);
  for (const signal of PASSED_ON) {
    process.on(signal, () => {
      if (signal === 'SIGINT' && skipsInterrupt) skipsInterrupt = false;
      else send(signal);
    });
  }
}

/** Runs a command with no shell. `output` is the descriptor that its standard output goes to. */
export function runCommand(
  [program, ...args]: readonly string[],
  env: NodeJS.ProcessEnv,
  output: number,
): Promise<Ending> {
  return new Promise<Ending>((resolve, reject) => {
    passSignalsTo((signal) => child.kill(signal));
    const child = spawn(program, args, { env, stdio: ['inherit', output, 'inherit'] });
    child.on('error', reject);
    child.on('exit', (status, signal) =>
      resolve(signal ? { status: 128 + constants.signals[signal], signal } : { status: status! }),
    );
  }).catch(failureToStart);
}
