import { runtime } from '../../debug/native/runtime.js';
import { preserveFunctionText } from '../../debug/native/support/function-text.js';
import { profiler } from '../../debug/profile/runtime.js';
import { connectPage, type DevServer } from './browser/dev-server.js';
import { isNode } from './node/builtins.js';
import { isProfiling } from './node/run-journal.js';
import { startChecks } from './start-checks.js';

/** Readies this realm for instrumented code. */
export function startRuntime(): void {
  startChecks();
  preserveFunctionText();
  // A page learns only later what its code was instrumented for.
  if (!isNode() || isProfiling()) Object.assign(Object.getPrototypeOf(runtime), profiler);
}

/** What a bundled module calls with its page's settings. On a server, the environment gives those. */
export function connect(server: DevServer): void {
  if (!isNode()) connectPage(server);
}
