import type { ViolationCode } from '../../../containers/violation-codes.js';
import type { Sites } from '../../../containers/violation-error.js';
import { builtin } from './builtins.js';

/** How `safe-containers run` tells the processes under it where its journal is. Not for users. */
export const JOURNAL_VARIABLE = 'SAFECONTAINERSRUN';

export type JournalEntry =
  | { type: 'checked'; file: string }
  | { type: 'skipped'; file: string; reason: string }
  /** A test runner with a loader of its own has started; `plugin` says that ours is in it. */
  | { type: 'runner'; name: 'jest' | 'vitest' | 'plugin' }
  /** `count` more occurrences. A process records 1 at once, and the rest at its exit. */
  | { type: 'violation'; code: ViolationCode; sites: Sites; report: string; count: number };

export interface Run {
  /** The folder that the command was started in. */
  readonly root: string;
  /** One append, so that processes and threads can share the journal. */
  record(entry: JournalEntry): void;
}

const setting = globalThis.process?.env?.[JOURNAL_VARIABLE];

/** The run that this process is part of. The variable holds JSON: `{ root, journal }`. */
export function currentRun(): Run | undefined {
  if (!setting) return undefined;
  const { root, journal }: { root: string; journal: string } = JSON.parse(setting);
  const record = (entry: JournalEntry): void => {
    try {
      builtin('fs').appendFileSync(journal, `${JSON.stringify(entry)}\n`);
    } catch {
      // A daemon that the command started may outlive the run and its journal.
    }
  };
  return { root, record };
}
