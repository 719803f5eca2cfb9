import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { plainText } from '../../debug/reports/user-text.js';
import { readIfPresent } from '../host/node/builtins.js';
import { distFolder } from '../host/node/own-files.js';
import { currentRun, JOURNAL_VARIABLE } from '../host/node/run-journal.js';
import type { RunRequest } from './command-line.js';
import { runCommand, type Ending } from './command.js';
import { findingsOf } from './findings.js';
import { parseJournal, type Journal } from './journal.js';
import { exportSettings, withPreload } from './settings.js';
import { formatSummary } from './summary.js';

const [STDOUT, STDERR] = [1, 2];

async function observe({ command, json }: RunRequest): Promise<[Ending, Journal]> {
  const folder = mkdtempSync(resolve(tmpdir(), 'safe-containers-'));
  try {
    const journal = join(folder, 'journal');
    writeFileSync(journal, '');
    const env = {
      ...process.env,
      NODE_OPTIONS: withPreload(process.env.NODE_OPTIONS, `${distFolder()}node/register.cjs`),
      [JOURNAL_VARIABLE]: JSON.stringify({ root: process.cwd(), journal }),
    };
    const ending = await runCommand(command, env, json ? STDERR : STDOUT);
    return [ending, parseJournal(readIfPresent(journal))];
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Runs the command under the hook, prints what was found, and gives the status to exit with. */
export async function run(request: RunRequest): Promise<number> {
  const mode = exportSettings(request);
  const [ending, journal] = await observe(request);
  // A run around this one would otherwise see nothing of it.
  const outer = currentRun();
  for (const entry of journal.entries) outer?.record(entry);

  const findings = findingsOf(journal, mode);
  const status = ending.status || (findings.violations.length > 0 ? 1 : 0);
  process.stderr.write(
    ending.failure
      ? `safe-containers: cannot run ${plainText(`${request.command[0]}: ${ending.failure}`, 500)}\n`
      : formatSummary(findings),
  );
  if (request.json) {
    const command = {
      args: request.command,
      status: ending.status,
      signal: ending.signal ?? null,
      error: ending.failure ?? null,
    };
    process.stdout.write(`${JSON.stringify({ status, mode, command, ...findings }, null, 2)}\n`);
  }
  return status;
}
