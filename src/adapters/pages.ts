import type { DevServer } from '../host/browser/dev-server.js';
import { currentRun } from '../host/node/run-journal.js';
import { readSettings } from '../host/project/settings.js';

/**
 * The settings for a page. What would throw there without `safe-containers run` still does, so that
 * a test which fails on a page's error goes on failing. `isAutomatic` says that the user's own
 * configuration has no native checks.
 */
export function describeServer(root: string, isAutomatic: boolean): DevServer {
  const { mode, onViolation, trace, disable, seed } = readSettings();
  const isRunsChoice = currentRun()?.choseAction === true;
  const options = {
    mode: mode === 'release' ? undefined : mode,
    onViolation: isRunsChoice ? undefined : onViolation,
    trace,
    disable,
    seed,
  };
  return {
    root: root.replaceAll('\\', '/'),
    options,
    logsNativeChecks: isRunsChoice && isAutomatic,
  };
}
