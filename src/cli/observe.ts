import { randomUUID } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import type { Acceptor } from '../host/baseline/acceptor.js';
import { readIfPresent } from '../host/node/builtins.js';
import { distFile } from '../host/node/own-files.js';
import { nodePreload, withOption } from '../host/node/preloading.js';
import { escapeOf } from '../host/node/programs.js';
import { JOURNAL_VARIABLE, type JournalEntry, type RunSetting } from '../host/node/run-journal.js';
import type { Project } from '../host/pages/posted-finding.js';
import { createReceiver } from '../host/pages/receiver.js';
import { runCommand, type Ending } from './command.js';
import { followJournal } from './follow-journal.js';
import { parseJournal, type Journal } from './journal.js';
import { writeNodeShim } from './node-shim.js';
import { listenForPages } from './page-listener.js';

const [STDOUT, STDERR] = [1, 2];

/**
 * A process may take on another user, and must still reach the journal. So all may write in this
 * folder, but only those who were told its name can find it.
 */
function createRunFolder(parent: string): string {
  const folder = join(parent, randomUUID());
  mkdirSync(folder);
  chmodSync(parent, 0o711);
  chmodSync(folder, 0o733);
  return folder;
}

function environmentFor(setting: RunSetting, parent: string): NodeJS.ProcessEnv {
  // Bun cannot take a path with a space in it.
  const bunPreload = join(parent, 'preload.cjs');
  writeFileSync(bunPreload, `require(${JSON.stringify(distFile('register.cjs'))});\n`);
  const env: NodeJS.ProcessEnv = {
    ...process.env,
    NODE_OPTIONS: withOption(process.env.NODE_OPTIONS, nodePreload()),
    BUN_OPTIONS: withOption(process.env.BUN_OPTIONS, `--preload=${bunPreload}`),
    [JOURNAL_VARIABLE]: JSON.stringify(setting),
  };
  if (!setting.shims) return env;
  writeNodeShim(setting.shims, env);
  return { ...env, PATH: [setting.shims, env.PATH].filter(Boolean).join(delimiter) };
}

export interface Observation {
  readonly command: readonly string[];
  readonly project: Project;
  readonly choseAction?: boolean;
  readonly isProfile?: boolean;
  /** Whether the command's standard output goes to standard error. */
  readonly movesOutput: boolean;
  readonly accepts?: Acceptor;
  /** Told of entries while the command runs. It misses those of the last moment. */
  hear?(entry: JournalEntry): void;
}

/** Runs the command with the hook in each of its processes, and gives what they recorded. */
export async function observe(observation: Observation): Promise<[Ending, Journal]> {
  const {
    command,
    project,
    choseAction,
    isProfile,
    movesOutput,
    accepts = () => false,
    hear,
  } = observation;
  const { root, workspace } = project;
  const parent = mkdtempSync(resolve(tmpdir(), 'safe-containers-'));
  const own: JournalEntry[] = [escapeOf(command[0], command) ?? []].flat();
  const listener = await listenForPages(
    createReceiver(project, accepts, (entry) => {
      own.push(entry);
      hear?.(entry);
    }),
  );
  try {
    const folder = createRunFolder(parent);
    const [journal, seal] = [join(folder, 'journal'), join(folder, 'seal')];
    for (const file of [journal, seal]) writeFileSync(file, '');
    chmodSync(journal, 0o622);
    const shims = process.platform === 'win32' ? undefined : join(parent, 'bin');
    const env = environmentFor(
      { root, workspace, journal, seal, shims, listener: listener?.url, choseAction, isProfile },
      parent,
    );
    const stopFollowing = hear && followJournal(journal, hear);
    const ending = await runCommand(command, env, movesOutput ? STDERR : STDOUT, shims);
    stopFollowing?.();
    const { entries, isDamaged } = parseJournal(readIfPresent(journal));
    return [ending, { entries: [...entries, ...own], isDamaged: isDamaged || !existsSync(seal) }];
  } finally {
    listener?.close();
    rmSync(parent, { recursive: true, force: true, maxRetries: 3 });
  }
}
