import { isHooked, threadState } from '../host/node/thread-state.js';
import { currentRun, isProfiling } from '../host/node/run-journal.js';
import { startRuntime } from '../host/start-runtime.js';
import { installBunPlugin } from './bun/plugin.js';
import { installHooks } from './node/install-hooks.js';
import { isLoaderThread } from './node/loader-thread.js';

/** Has the files that this thread loads from now on instrumented, in whichever runtime this is. */
export function install(): void {
  // Deno takes NODE_OPTIONS, but has no way to change the modules that it loads.
  if ('Deno' in globalThis) return void currentRun()?.record({ type: 'escaped', command: 'deno' });
  const isBun = 'Bun' in globalThis;
  // Another copy of this package may have come first.
  if (isHooked() || (!isBun && isLoaderThread())) return;
  threadState().isHooked = true;
  threadState().isChecking ||= !isProfiling();
  startRuntime();
  if (isBun) installBunPlugin();
  else installHooks();
}
