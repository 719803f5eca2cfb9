import { warn } from './warn.js';
import type { Mode, Options } from '../../../containers/options.js';
import { VIOLATION_CODES } from '../../../containers/violation-codes.js';
import { CHECKED_MODES, TRACE_LEVELS, VIOLATION_ACTIONS } from '../../../debug/reports/choices.js';
import { plainText } from '../../../debug/reports/user-text.js';
import {
  environment,
  PREFIX,
  readBoolean,
  readChoice,
  readChoices,
  readLevel,
  readSeed,
} from './variable.js';

export const VARIABLES = [
  'MODE',
  'ON_VIOLATION',
  'TRACE',
  'DISABLE',
  'LOG',
  'SEED',
  'FORCE_NEW',
  'LEAKS',
  'INCLUDE',
  'EXCLUDE',
  'PEDANTIC_FILES',
  'BASELINE',
];

export interface Environment extends Omit<Options, 'mode'> {
  mode?: Mode;
  forceNew?: boolean;
  leaks?: boolean;
  pedanticFiles?: 'project' | 'all';
}

const warnedAbout = new Set<string>();

function warnAboutMisspeltNames(): void {
  const variables = environment();
  for (const name of Object.keys(variables)) {
    if (!/^SAFE[-_]?CONTAINERS?[-_]/i.test(name) || warnedAbout.has(name)) continue;
    // On Windows, a name in any letter case is found under its upper-case spelling.
    const upper = name.toUpperCase();
    if (upper in variables && VARIABLES.some((known) => PREFIX + known === upper)) continue;
    warnedAbout.add(name);
    const known = `${PREFIX} followed by ${VARIABLES.join(', ')}`;
    warn(`${plainText(name, 80)} is ignored. The variables are ${known}.`);
  }
}

/** The settings that the environment makes. Throws if a value cannot be understood. */
export function readEnvironment(): Environment {
  warnAboutMisspeltNames();
  return {
    mode: readChoice('MODE', ['release', ...CHECKED_MODES]),
    onViolation: readChoice('ON_VIOLATION', VIOLATION_ACTIONS),
    trace: readLevel('TRACE', TRACE_LEVELS),
    disable: readChoices('DISABLE', VIOLATION_CODES),
    seed: readSeed(),
    forceNew: readBoolean('FORCE_NEW'),
    leaks: readBoolean('LEAKS'),
    pedanticFiles: readChoice('PEDANTIC_FILES', ['project', 'all']),
  };
}
