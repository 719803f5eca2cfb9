import type { CostRecord } from '../../../debug/reports/costs.js';
import type { Finding } from '../../../debug/reports/finding.js';
import { plainText } from '../../../debug/reports/user-text.js';
import { builtin, isNode, removeIfPossible } from './builtins.js';
import { shielded } from './shield.js';
import { writeBeforeExit } from './standard-error.js';
import { threadState } from './thread-state.js';

/** How `safe-containers run` tells the processes under it where its journal is. Not for users. */
export const JOURNAL_VARIABLE = 'SAFECONTAINERSRUN';

/** What runs the project's code out of the plain hook's reach, and so needs an adapter. */
export type Tool = 'jest' | 'vitest' | 'vite' | 'webpack' | 'next' | 'page' | 'worker';

export type JournalEntry =
  | { type: 'checked'; file: string }
  /** `isBroken` says that the engine refuses it too, so that none of it ran. */
  | { type: 'skipped'; file: string; reason: string; isBroken?: boolean }
  /** Each tool that is seen must also be covered. `id` tells one worker from another. */
  | { type: 'seen' | 'covered'; tool: Tool; id?: string }
  /** Next compiled a file that runs in the browser. */
  | { type: 'client-code' }
  /** A process was started that cannot be checked. */
  | { type: 'escaped'; command: string }
  /** One of the user's globs matched a file. */
  | { type: 'matched'; glob: string }
  | ({ type: 'costs' } & CostRecord)
  /** `count` more occurrences. A process records 1 at once, and the rest in batches. */
  | ({ type: 'violation'; count: number } & Finding);

/** What the variable holds, as JSON. */
export interface RunSetting {
  /** The folder that the command was started in. */
  readonly root: string;
  /** Where the paths in reports start. */
  readonly workspace?: string;
  readonly journal: string;
  /** A file that is removed when a record is lost, which takes no room and no descriptor. */
  readonly seal?: string;
  /** The folder of the `node` that restores the hook. */
  readonly shims?: string;
  /** Where a page with no dev server of its own posts its findings. The path is a secret. */
  readonly listener?: string;
  /** Whether `log` is the run's own choice of action, and not the user's. */
  readonly choseAction?: boolean;
  /** The command is `profile`, so code gets counters and no checks. */
  readonly isProfile?: boolean;
}

export interface Run extends RunSetting {
  /** One append, so that processes and threads can share the journal. Tells whether it worked. */
  record(entry: JournalEntry): boolean;
}

/** Opened at start-up, as the program may later run out of descriptors or give up its rights. */
function holdOpen(path: string): void {
  const fs = builtin('fs');
  if (threadState().journal?.path === path) return;
  try {
    const descriptor = fs.openSync(path, fs.constants.O_WRONLY | fs.constants.O_APPEND);
    threadState().journal = { path, descriptor, inode: fs.fstatSync(descriptor).ino };
  } catch {
    // Each record tries again.
  }
}

/** Nothing, if the program has closed it: the number may be that of a file of its own by now. */
function heldDescriptor(path: string): number | undefined {
  const held = threadState().journal;
  try {
    return held?.path === path && builtin('fs').fstatSync(held.descriptor).ino === held.inode
      ? held.descriptor
      : undefined;
  } catch {
    return undefined;
  }
}

function join(setting: RunSetting): Run {
  const { journal, seal } = setting;
  let hasWarned = false;
  holdOpen(journal);
  const record = (entry: JournalEntry): boolean => {
    try {
      builtin('fs').appendFileSync(
        heldDescriptor(journal) ?? journal,
        `${JSON.stringify(entry)}\n`,
      );
      return true;
    } catch (error) {
      if (seal) removeIfPossible(seal);
      // A daemon that the command started may outlive the run and its folder.
      const isOver = !builtin('fs').existsSync(builtin('path').dirname(journal));
      const reason = plainText((error as Error).message, 200);
      if (!hasWarned && !isOver)
        writeBeforeExit(`safe-containers: a result could not be recorded: ${reason}\n`);
      hasWarned = true;
      return false;
    }
  };
  return { ...setting, record: (entry) => shielded(() => record(entry)) };
}

const setting = isNode() ? process.env[JOURNAL_VARIABLE] : undefined;
const run = setting ? join(JSON.parse(setting)) : undefined;

/** The run that this process was started under. */
export function currentRun(): Run | undefined {
  return run;
}

export function isProfiling(): boolean {
  return run?.isProfile === true;
}

const recorded = new Set<string>();

export function recordOnce(entry: JournalEntry): void {
  const key = JSON.stringify(entry);
  if (!recorded.has(key)) run?.record(entry);
  recorded.add(key);
}
