import type { MessagePort } from 'node:worker_threads';
import { builtin } from '../../host/node/builtins.js';
import { distFile } from '../../host/node/own-files.js';
import { isMainThread } from '../../host/node/thread-state.js';
import type { HookData } from './module-hooks.js';

/** Node also runs a `--require` preload in the thread that it starts for loader hooks. */
export function isLoaderThread(): boolean {
  return !isMainThread() && !builtin('worker_threads').parentPort;
}

/**
 * Hooks `import` through `module.register`: at once, or when another tool starts the loader's thread.
 * Gives a function that collects the code which that thread has put in place of files.
 */
export function hookImportInThread(
  isDeferred: boolean,
  onChange: (file: string, code: string) => void,
): () => void {
  const Module = builtin('module');
  const { register } = Module;
  const hooks = builtin('url').pathToFileURL(distFile('module-hooks.mjs'));
  let inbox: MessagePort | undefined;
  const registerOurs = (): void => {
    if (inbox) return register(hooks);
    const { port1, port2: outbox } = new (builtin('worker_threads').MessageChannel)();
    inbox = port1;
    register<HookData>(hooks, { data: { outbox }, transferList: [outbox] });
  };
  if (!isDeferred) registerOurs();
  // The hook that is registered last sees the final code. An earlier one would miss the files that
  // a loader such as tsx reads for itself, so ours is registered again after each of the others.
  Module.register = (...args: unknown[]): void => {
    Reflect.apply(register, Module, args);
    registerOurs();
  };
  return () => {
    for (let mail; inbox && (mail = builtin('worker_threads').receiveMessageOnPort(inbox));)
      onChange(mail.message.file, mail.message.code);
  };
}
