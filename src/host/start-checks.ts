import { installHost } from '../../debug/reports/host.js';
import { configure } from '../../debug/reports/settings.js';
import { readEnvironment } from './environment/read-environment.js';
import { readText } from './environment/variable.js';
import { browserHost } from './browser/browser-host.js';
import { reportLeaksAtExit } from './node/leaks-at-exit.js';
import { fileLogger } from './node/log-file.js';
import { isNode } from './node/builtins.js';
import { nodeHost } from './node/node-host.js';
import { raiseShield } from './node/shield.js';

let started = false;

/** Connects the checks to the platform, and applies the environment's settings. */
export function startChecks(): void {
  if (started) return;
  const { mode, onViolation, trace, disable, seed, leaks } = readEnvironment();
  if (isNode()) raiseShield();
  installHost(isNode() ? nodeHost : browserHost);
  configure({ mode: mode === 'release' ? undefined : mode, onViolation, trace, disable, seed });
  const logFile = readText('LOG');
  if (logFile && isNode()) configure({ logger: fileLogger(logFile) });
  if (leaks && isNode()) reportLeaksAtExit();
  started = true;
}
