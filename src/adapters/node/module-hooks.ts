// Node runs this in its loader thread, for ES modules, where it has no synchronous hooks.
import type { InitializeHook, LoadHook } from 'node:module';
import type { MessagePort } from 'node:worker_threads';
import { Loader } from './loader.js';

export interface HookData {
  /** Takes `{ file, code }` to the program's thread, for each file that was changed. */
  readonly outbox: MessagePort;
}

let loader: Loader;
/** This hook may be in the chain several times, and only the outermost acts. */
const loading = new Set<string>();

export const initialize: InitializeHook<HookData | undefined> = (data) => {
  if (data) loader = new Loader((file, code) => data.outbox.postMessage({ file, code }));
};

export const load: LoadHook = async (url, context, nextLoad) => {
  if (loading.has(url)) return nextLoad(url, context);
  loading.add(url);
  const loaded = await Promise.resolve(nextLoad(url, context)).finally(() => loading.delete(url));
  return loader.loadOutput(url, loaded);
};
