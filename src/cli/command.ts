import spawn from 'cross-spawn';
import { constants } from 'node:os';
import { findProgram } from '../host/node/programs.js';
import { passSignalsTo } from './signals.js';

export interface Ending {
  /** As a shell gives it. */
  readonly status: number;
  readonly signal?: NodeJS.Signals;
  /** Why the command could not be started. */
  readonly failure?: string;
}

function failureToStart({ code, message }: NodeJS.ErrnoException): Ending {
  if (code === 'ENOENT') return { status: 127, failure: 'command not found' };
  return { status: 126, failure: code === 'EACCES' ? 'permission denied' : message };
}

/** Runs a command with no shell. `output` is the descriptor that its standard output goes to. */
export function runCommand(
  [program, ...args]: readonly string[],
  env: NodeJS.ProcessEnv,
  output: number,
  shims: string | undefined,
): Promise<Ending> {
  return new Promise<Ending>((resolve, reject) => {
    passSignalsTo((signal) => child.kill(signal));
    // The shim is only for what a shell starts.
    const file = program === 'node' ? findProgram(program, env.PATH, shims) : program;
    const child = spawn(file, args, { argv0: program, env, stdio: ['inherit', output, 'inherit'] });
    child.on('error', reject);
    child.on('exit', (status, signal) =>
      resolve(signal ? { status: 128 + constants.signals[signal], signal } : { status: status! }),
    );
  }).catch(failureToStart);
}
