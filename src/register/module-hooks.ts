// Node runs this in its loader thread, for ES modules.
import type { LoadHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Instrumenter } from './instrumenter.js';

const instrumenter = new Instrumenter();

export const load: LoadHook = async (url, context, nextLoad) => {
  const loaded = await nextLoad(url, context);
  const { format, source } = loaded;
  // CommonJS comes with no source here, and goes through the other hook.
  if (!url.startsWith('file:') || !source || !/^(module|commonjs)/.test(format ?? ''))
    return loaded;
  const file = fileURLToPath(url);
  if (!instrumenter.wants(file)) return loaded;
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source);
  return { ...loaded, source: instrumenter.load(text, file, format!.startsWith('module')) };
};
