import type { Site, ViolationError } from '../../containers/violation-error.js';
import type { Frame } from './frame.js';

/** A value that follows a call through everything it awaits. */
export interface AsyncContext<T> {
  getStore(): T | undefined;
  run<R>(value: T, action: () => R): R;
}

/** What the checks need from the platform. The entry point installs one. */
export interface Host {
  /** Maps a position in running code to the user's source. */
  locate(frame: Frame): Site;
  sourceLine(site: Site): string | undefined;
  /** A file's name as a report shows it. */
  shorten(file: string): string;
  /** Whether a file holds only this library's code. */
  isLibraryFile(file: string): boolean;
  print(report: string): void;
  /** As `print`, but done by the time it returns. */
  printBeforeExit(report: string): void;
  /** Ends the process, if the platform has one to end. */
  abort(): void;
  /** Hands occurrences of a violation to a `safe-containers run`, if there is one that wants them. */
  collect?(violation: ViolationError, count: number, action: string): boolean;
  /** A page's console is not the run's terminal, so it shows what was collected too. */
  readonly printsCollected?: boolean;
  /** Runs our own work as if none of the program's mocks and spies were in place. */
  shielded<R>(action: () => R): R;
  /** Absent where the platform cannot tell. */
  isProxy?(value: unknown): boolean;
  /** Whether pedantic mode's native checks are wanted in dependencies too. */
  isPedanticEverywhere?(): boolean;
  /** Whether a native check is to log where the settings say to throw. */
  logsNativeChecks?(): boolean;
  /** Runs `action` after the current task, if the program is still running by then. */
  soon(action: () => void): void;
  onExit(action: () => void): void;
  createAsyncContext<T>(): AsyncContext<T> | undefined;
}

export let host: Host;

export function installHost(platform: Host): void {
  host = platform;
}
