import type { Site } from '../../containers/violation-error.js';
import type { CostRecord } from './costs.js';
import type { Finding } from './finding.js';
import type { Frame } from './frame.js';

/** A value that follows a call through everything it awaits. */
export interface AsyncContext<T> {
  getStore(): T | undefined;
  run<R>(value: T, action: () => R): R;
}

export interface Receipt {
  /** Someone has taken it, and will show it. */
  readonly isCollected?: boolean;
  /** It is in the baseline, so the program is to go on in silence. */
  readonly isAccepted?: boolean;
}

/** What the checks need from the platform. The entry point installs one. */
export interface Host {
  /** Maps a position in running code to the user's source. */
  locate(frame: Frame): Site;
  sourceLine(site: Site, linesBack?: number): string | undefined;
  /** A file's name as a report shows it. */
  shorten(file: string): string;
  /** Whether a file holds only this library's code. */
  isLibraryFile(file: string): boolean;
  print(report: string): void;
  /** As `print`, but done by the time it returns. */
  printBeforeExit(report: string): void;
  /** Ends the process, if the platform has one to end. */
  abort(): void;
  /** Hands occurrences of a violation to the run, dev server or baseline that wants them. */
  collect(finding: Finding, count: number, action: string): Receipt;
  /** Hands counts to `safe-containers profile`. */
  recordCosts(record: CostRecord): void;
  /** A name that no other thread or page has. */
  uniqueName(): string;
  /** The test that is running, where its runner tells. */
  testName?(): string | undefined;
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
