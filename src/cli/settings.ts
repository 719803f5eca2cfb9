import { resolve } from 'node:path';
import type { Mode } from '../../containers/options.js';
import { PREFIX, readText } from '../host/environment/variable.js';
import { currentRun } from '../host/node/run-journal.js';
import { readSettings } from '../host/project/settings.js';
import type { RunRequest } from './command-line.js';

/** Puts the request in the environment that the command inherits. Throws if a setting is wrong. */
export function exportSettings({ mode, include, exclude, baseline }: RunRequest): {
  mode: Mode;
  choseAction: boolean;
  baseline: string | undefined;
} {
  const [action, log] = [readText('ON_VIOLATION'), readText('LOG')];
  if (mode) process.env[`${PREFIX}MODE`] = mode;
  const given = readSettings(process.cwd());
  const settings = {
    MODE: given.mode ?? 'debug',
    ON_VIOLATION: action ?? 'log',
    INCLUDE: [readText('INCLUDE'), ...include].filter(Boolean).join(),
    EXCLUDE: [readText('EXCLUDE'), ...exclude].filter(Boolean).join(),
    // The command's processes may each run in another folder.
    LOG: log && resolve(log),
    BASELINE: baseline ? resolve(baseline) : given.baseline,
  };
  for (const [name, value] of Object.entries(settings)) {
    if (value) process.env[PREFIX + name] = value;
  }
  return {
    mode: settings.MODE,
    baseline: settings.BASELINE,
    choseAction: !action || (action === 'log' && !!currentRun()?.choseAction),
  };
}
