import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { distFolder } from '../../host/node/own-files.js';
import { runningCode } from '../../host/node/running-code.js';
import { Instrumenter } from './instrumenter.js';
import type { HookData } from './module-hooks.js';
import { followSyncHooks } from './sync-hooks.js';

interface CompilingModule {
  _compile(this: Module, source: string, file: string, format?: string): unknown;
}

/** The code that runs in place of each file that was changed. */
const replacements = new Map<string, string>();

/** Node 20 has no public hook for `require`. Compilers such as tsx end in this method too. */
function hookRequire(instrumenter: Instrumenter): void {
  const prototype = Module.prototype as unknown as CompilingModule;
  const compile = prototype._compile;
  prototype._compile = function (source, file, ...rest) {
    if (!instrumenter.wants(file) || replacements.get(file) === source)
      return compile.call(this, source, file, ...rest);
    const code = instrumenter.load({ source, file, isModule: rest[0] === 'module' });
    if (code !== source) replacements.set(file, code);
    if (rest[0] !== 'commonjs') instrumenter.noteImportsOutOfReach(source, file);
    return compile.call(this, code, file, ...rest);
  };
}

/**
 * The hook that is registered last sees the final code. An earlier one would miss the files that a
 * loader such as tsx reads for itself, so ours is registered again after each of the others.
 */
function hookImport(data: HookData): void {
  const hooks = pathToFileURL(join(distFolder(), 'node', 'module-hooks.mjs'));
  const { register } = Module;
  register(hooks, { data, transferList: [data.outbox] });
  Module.register = (...args: unknown[]): void => {
    Reflect.apply(register, Module, args);
    register(hooks);
  };
}

/** Instruments the files that this thread loads from now on. */
export function installHooks(): void {
  const instrumenter = new Instrumenter();
  hookRequire(instrumenter);

  const { port1: inbox, port2: outbox } = new MessageChannel();
  hookImport({ outbox });
  followSyncHooks(instrumenter, (file, code) => replacements.set(file, code));
  Module.syncBuiltinESMExports();

  // Columns have moved, so a container's report needs the map of the code that really runs.
  runningCode.of = (file) => {
    for (let mail; (mail = receiveMessageOnPort(inbox));)
      replacements.set(mail.message.file, mail.message.code);
    return replacements.get(file);
  };
}
