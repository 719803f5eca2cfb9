// node --import safe-containers/register app.js
import { installHooks } from '../adapters/node/install-hooks.js';
import { isLoaderThread } from '../adapters/node/loader-thread.js';
import { readEnvironment } from '../host/environment/read-environment.js';
import { startRuntime } from '../host/start-runtime.js';

if (!isLoaderThread() && readEnvironment().mode !== 'release') {
  startRuntime();
  installHooks();
}
