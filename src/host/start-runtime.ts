import { preserveFunctionText } from '../../debug/native/support/function-text.js';
import { connectPage, type DevServer } from './browser/dev-server.js';
import { isNode } from './node/builtins.js';
import { startChecks } from './start-checks.js';

/** Readies this realm for instrumented code. */
export function startRuntime(): void {
  startChecks();
  preserveFunctionText();
}

/** What a bundled module calls with its page's settings. On a server, the environment gives those. */
export function connect(server: DevServer): void {
  if (!isNode()) connectPage(server);
}
