// Puts a request in the environment that the command inherits.
import { resolve } from 'node:path';
import type { Mode } from '../../containers/options.js';
import { PREFIX, readText } from '../host/environment/variable.js';
import { currentRun } from '../host/node/run-journal.js';
import { readSettings } from '../host/project/settings.js';
import type { Globs } from '../pipeline/globs.js';
import type { RunRequest } from './command-line.js';

function exportVariables(variables: Record<string, string | undefined>): void {
  for (const [name, value] of Object.entries(variables))
    if (value) process.env[PREFIX + name] = value;
}

export function exportGlobs({ include, exclude }: Globs): void {
  exportVariables({
    INCLUDE: [readText('INCLUDE'), ...include].filter(Boolean).join(),
    EXCLUDE: [readText('EXCLUDE'), ...exclude].filter(Boolean).join(),
  });
}

/** Throws if a setting is wrong. */
export function exportSettings(request: RunRequest): {
  mode: Mode;
  choseAction: boolean;
  baseline: string | undefined;
} {
  const [action, log] = [readText('ON_VIOLATION'), readText('LOG')];
  exportGlobs(request);
  exportVariables({ MODE: request.mode, BASELINE: request.baseline });
  const { mode = 'debug', baseline } = readSettings(process.cwd());
  // The command's processes may each run in another folder.
  exportVariables({
    MODE: mode,
    ON_VIOLATION: action ?? 'log',
    LOG: log && resolve(log),
    BASELINE: baseline,
  });
  return {
    mode,
    baseline,
    choseAction: !action || (action === 'log' && !!currentRun()?.choseAction),
  };
}
