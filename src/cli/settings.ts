import { resolve } from 'node:path';
import type { Mode } from '../../containers/options.js';
import { readEnvironment } from '../host/environment/read-environment.js';
import { PREFIX, readText } from '../host/environment/variable.js';
import { currentRun } from '../host/node/run-journal.js';
import type { RunRequest } from './command-line.js';

/** Puts the request in the environment that the command inherits. Throws if a variable is wrong. */
export function exportSettings({ mode, include, exclude }: RunRequest): {
  mode: Mode;
  choseAction: boolean;
} {
  const [action, log] = [readText('ON_VIOLATION'), readText('LOG')];
  const settings = {
    MODE: mode ?? readText('MODE') ?? 'debug',
    ON_VIOLATION: action ?? 'log',
    INCLUDE: [readText('INCLUDE'), ...include].filter(Boolean).join(),
    EXCLUDE: [readText('EXCLUDE'), ...exclude].filter(Boolean).join(),
    // The command's processes may each run in another folder.
    LOG: log && resolve(log),
  };
  for (const [name, value] of Object.entries(settings)) {
    if (value) process.env[PREFIX + name] = value;
  }
  return {
    mode: readEnvironment().mode!,
    choseAction: !action || (action === 'log' && !!currentRun()?.choseAction),
  };
}
