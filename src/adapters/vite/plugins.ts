import type { InlineConfig, Plugin } from 'vite';
import type { Globs } from '../../pipeline/globs.js';
import { AUTOMATIC_PLUGIN, checkingPlugin } from './plugin.js';
import { bindingPlugin } from './runtime-binding.js';
import { wantsInstrumenting } from '../../host/project/settings.js';

export function createPlugins(globs: Globs, isAutomatic: boolean): Plugin[] {
  return [checkingPlugin(globs, isAutomatic), bindingPlugin()].map((plugin) => ({
    ...plugin,
    apply: (_, { command }) => command === 'serve' && wantsInstrumenting(),
  }));
}

/** What the hook has Vite's `resolveConfig` do first. A restart passes the result in again. */
export function withPlugins(config: InlineConfig, command: string): InlineConfig {
  const plugins = config.plugins ?? [];
  const hasOurs = plugins.some(
    (plugin) => (plugin as Plugin | undefined)?.name === AUTOMATIC_PLUGIN,
  );
  if (command !== 'serve' || hasOurs) return config;
  return { ...config, plugins: [...plugins, ...createPlugins({ include: [], exclude: [] }, true)] };
}
