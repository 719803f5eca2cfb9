import { readEnvironment } from './environment/read-environment.js';

/** Whether the main entry loads the checked build. `isDevelopment` is the export condition. */
export function wantsChecks(isDevelopment: boolean): boolean {
  const { mode } = readEnvironment();
  return mode ? mode !== 'release' : isDevelopment;
}
