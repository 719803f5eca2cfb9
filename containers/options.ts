import type { ViolationCode } from './violation-codes.js';
import type { ViolationError } from './violation-error.js';

export type Mode = 'release' | 'assertions' | 'debug' | 'pedantic';

/** The part of a pino logger that violations are written to. */
export interface Logger {
  error(record: object, message: string): void;
}

/** Settings of the checks. Each has an environment variable, which these override. */
export interface Options {
  /** The mode of containers built from now on. */
  mode?: Exclude<Mode, 'release'>;
  /** What a violation does. After `log`, or a function that returns, the operation goes on. */
  onViolation?: 'throw' | 'log' | 'abort' | ((violation: ViolationError) => void);
  /** Record where iterators were invalidated: by sample once a container is busy (`auto`), or always; `full` adds where they were made. */
  trace?: 'auto' | 'mutations' | 'full' | 'off';
  /** Codes to let pass. */
  disable?: readonly ViolationCode[];
  /** Gets one record per violation, whatever `onViolation` is. */
  logger?: Logger;
  /** The seed of every random choice: an integer from 0 to 2³² − 1. */
  seed?: number;
}

/** Changes the settings from now on. Does nothing in release mode. */
export function configure(options: Options): void;
export function configure(): void {}

/** Runs `action`, and what it awaits, under `options`. In release mode it just runs it. */
export function withOptions<R>(options: Options, action: () => R): R;
export function withOptions<R>(_options: Options, action: () => R): R {
  return action();
}

/** The mode that a container built now would have. */
export function currentMode(): Mode {
  return 'release';
}
