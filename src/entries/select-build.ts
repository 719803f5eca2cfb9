import { readEnvironment } from '../host/environment/read-environment.js';
import { warn } from '../host/environment/warn.js';
import { isChecking } from '../host/node/thread-state.js';

/** Whether the main entry loads the checked build. `isDevelopment` is the export condition. */
export function wantsChecks(isDevelopment: boolean): boolean {
  const { mode, leaks } = readEnvironment();
  const isChecked = mode ? mode !== 'release' : isDevelopment || isChecking();
  // Silence here would look like a program without leaks.
  if (leaks && !isChecked)
    warn(
      'SAFE_CONTAINERS_LEAKS finds nothing in release mode. Set SAFE_CONTAINERS_MODE=debug too.',
    );
  return isChecked;
}
