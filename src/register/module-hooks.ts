// Node runs this in its loader thread, for ES modules.
import type { InitializeHook, LoadHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { MessagePort } from 'node:worker_threads';
import { Instrumenter } from './instrumenter.js';

export interface HookData {
  readonly isPedantic: boolean;
  /** Takes `{ file, code }` to the program's thread, for each file that was changed. */
  readonly outbox: MessagePort;
}

let instrumenter: Instrumenter;
let outbox: MessagePort;
/** This hook may be in the chain several times, and only the outermost acts. */
const loading = new Set<string>();

export const initialize: InitializeHook<HookData | undefined> = (data) => {
  if (!data) return;
  instrumenter = new Instrumenter(data.isPedantic);
  outbox = data.outbox;
};

export const load: LoadHook = async (url, context, nextLoad) => {
  if (loading.has(url)) return nextLoad(url, context);
  loading.add(url);
  const loaded = await Promise.resolve(nextLoad(url, context)).finally(() => loading.delete(url));
  const { format, source } = loaded;
  // CommonJS comes with no source here, and goes through the other hook.
  if (!url.startsWith('file:') || !source || !/^(module|commonjs)/.test(format ?? ''))
    return loaded;
  const file = fileURLToPath(url);
  if (!instrumenter.wants(file)) return loaded;
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source);
  const code = instrumenter.load(text, file, format!.startsWith('module'));
  if (code === text) return loaded;
  outbox.postMessage({ file, code });
  return { ...loaded, source: code };
};
