import { randomUUID } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { readIfPresent } from '../host/node/builtins.js';
import { distFile } from '../host/node/own-files.js';
import { createReceiver } from '../host/node/page-findings.js';
import { nodePreload, withOption } from '../host/node/preloading.js';
import { escapeOf } from '../host/node/programs.js';
import { JOURNAL_VARIABLE, type JournalEntry, type RunSetting } from '../host/node/run-journal.js';
import type { RunRequest } from './command-line.js';
import { runCommand, type Ending } from './command.js';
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

/** Runs the command with the hook in each of its processes, and gives what they recorded. */
export async function observe(
  { command, json }: RunRequest,
  choseAction: boolean,
  isProjects: (file: string) => boolean,
): Promise<[Ending, Journal]> {
  const root = process.cwd();
  const parent = mkdtempSync(resolve(tmpdir(), 'safe-containers-'));
  const own: JournalEntry[] = [escapeOf(command[0], command) ?? []].flat();
  const listener = await listenForPages(
    createReceiver(root, isProjects, (entry) => own.push(entry)),
  );
  try {
    const folder = createRunFolder(parent);
    const [journal, seal] = [join(folder, 'journal'), join(folder, 'seal')];
    for (const file of [journal, seal]) writeFileSync(file, '');
    chmodSync(journal, 0o622);
    const shims = process.platform === 'win32' ? undefined : join(parent, 'bin');
    const env = environmentFor(
      { root, journal, seal, shims, listener: listener?.url, choseAction },
      parent,
    );
    const ending = await runCommand(command, env, json ? STDERR : STDOUT, shims);
    const { entries, isDamaged } = parseJournal(readIfPresent(journal));
    return [ending, { entries: [...entries, ...own], isDamaged: isDamaged || !existsSync(seal) }];
  } finally {
    listener?.close();
    rmSync(parent, { recursive: true, force: true, maxRetries: 3 });
  }
}
