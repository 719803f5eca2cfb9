import { installHost } from '../../debug/reports/host.js';
import { configure } from '../../debug/reports/settings.js';
import { environment, readText } from './environment/variable.js';
import { browserHost } from './browser/browser-host.js';
import { reportLeaksAtExit } from './node/leaks-at-exit.js';
import { fileLogger } from './node/log-file.js';
import { isNode } from './node/builtins.js';
import { nodeHost } from './node/node-host.js';
import { raiseShield } from './node/shield.js';
import { useBaseline } from './node/collect.js';
import { followNodeTests } from './node/running-test.js';
import { readSettings } from './project/settings.js';

let started = false;

/** Connects the checks to the platform, and applies the settings of the environment and of package.json. */
export function startChecks(): void {
  if (started) return;
  const { mode, onViolation, trace, disable, seed, leaks, baseline } = readSettings();
  if (isNode()) raiseShield();
  installHost(isNode() ? nodeHost : browserHost);
  configure({ mode: mode === 'release' ? undefined : mode, onViolation, trace, disable, seed });
  const logFile = readText('LOG');
  if (logFile && isNode()) configure({ logger: fileLogger(logFile) });
  if (leaks && isNode()) reportLeaksAtExit();
  if (baseline) useBaseline(baseline);
  if (isNode() && environment().NODE_TEST_CONTEXT) followNodeTests();
  started = true;
}
