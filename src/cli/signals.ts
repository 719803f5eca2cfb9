// A terminal's Ctrl-C goes to the whole process group, the command included, and many programs take
// a second one as "skip the clean-up". A signal that was sent to us alone must be passed on.
import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { constants } from 'node:os';

const PASSED_ON = (['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2'] as const).filter(
  (signal) => signal in constants.signals,
);

/** How long the witness has to say that it got the same signal. */
const WITNESS_MS = 200;

/** A shell in our process group that names each signal it gets, and ends when we do. */
function startWitness(onSignal: (signal: string) => void): void {
  const traps = PASSED_ON.map((signal) => `trap 'echo ${signal}; woken=1' ${signal.slice(3)};`);
  const script = `${traps.join(' ')} while woken=; read line || [ "$woken" ]; do :; done`;
  const witness = spawn('/bin/sh', ['-c', script], { stdio: ['pipe', 'pipe', 'ignore'], env: {} });
  // With no shell there is no witness, and every signal is passed on.
  witness.on('error', () => {}).unref();
  witness.stdout.on('data', (text) => String(text).trim().split('\n').forEach(onSignal));
  for (const pipe of [witness.stdin, witness.stdout]) (pipe as unknown as Socket).unref();
}

/** The listeners outlive the command, so that a late signal cannot cut the summary short. */
export function passSignalsTo(send: (signal: NodeJS.Signals) => void): void {
  const witnessed: { signal: string; time: number }[] = [];
  const isWindows = process.platform === 'win32';
  if (!isWindows) startWitness((signal) => witnessed.push({ signal, time: performance.now() }));
  for (const signal of PASSED_ON) {
    process.on(signal, () => {
      // A console on Windows tells every process itself.
      if (isWindows && signal === 'SIGINT') return;
      const earliest = performance.now() - WITNESS_MS;
      const decide = (): void => {
        const at = witnessed.findIndex((seen) => seen.signal === signal && seen.time > earliest);
        if (at < 0) send(signal);
        else witnessed.splice(at, 1);
      };
      setTimeout(() => setImmediate(decide), WITNESS_MS).unref();
    });
  }
}
