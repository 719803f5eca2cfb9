// Node runs this in its loader thread, for ES modules.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { MessagePort } from 'node:worker_threads';
import { Instrumenter } from './instrumenter.js';
import { scriptOf } from './loaded-source.js';

export interface HookData {
  /** Takes `{ file, code }` to the program's thread, for each file that was changed. */
  readonly outbox: MessagePort;
}

let instrumenter: Instrumenter;
let outbox: MessagePort;
/** This hook may be in the chain several times, and only the outermost acts. */
const loading = new Set<string>();

export const initialize: InitializeHook<HookData | undefined> = (data) => {
  if (!data) return;
  instrumenter = new Instrumenter();
  outbox = data.outbox;
};

/**
 * In this thread, Node 22 can `require` an ES module only once it has been imported. A failure
 * here comes up again in `Instrumenter.load`, which warns of it.
 */
function importParser(): Promise<unknown> {
  return Promise.allSettled([import('oxc-parser'), import('magic-string')]);
}

/** Those imports come through these very hooks, and must not wait for themselves. */
const parserUrls = new Set([pathToFileURL(__filename).href]);

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  const { parentURL = '' } = context;
  const resolved = await nextResolve(specifier, context);
  if (parserUrls.has(parentURL)) parserUrls.add(resolved.url);
  return resolved;
};

export const load: LoadHook = async (url, context, nextLoad) => {
  if (loading.has(url)) return nextLoad(url, context);
  loading.add(url);
  const loaded = await Promise.resolve(nextLoad(url, context)).finally(() => loading.delete(url));
  const script = parserUrls.has(url) ? undefined : scriptOf(url, loaded);
  if (!script || !instrumenter.wants(script.file)) return loaded;
  if (process.versions.node.startsWith('22.')) await importParser();
  const code = instrumenter.load(script);
  if (code === script.source) return loaded;
  outbox.postMessage({ file: script.file, code });
  return { ...loaded, source: code };
};
