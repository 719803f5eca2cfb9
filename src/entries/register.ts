// node --import safe-containers/register app.js
import { isMainThread, parentPort } from 'node:worker_threads';
import { readEnvironment } from '../host/environment/read-environment.js';
import { installHooks } from '../adapters/node/install-hooks.js';

// Node also runs a `--require` preload in the thread that it starts for loader hooks.
const isLoaderThread = !isMainThread && !parentPort;

if (!isLoaderThread && readEnvironment().mode !== 'release') installHooks();
