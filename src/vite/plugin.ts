import type { DepOptimizationOptions, Plugin } from 'vite';
import type { VitestPluginContext } from 'vitest/node';
import { readEnvironment } from '../environment/read-environment.js';
import { DEV_SERVER_GLOBAL, type DevServer } from '../host/browser-dev-server.js';
import { currentRun } from '../host/run-journal.js';
import { createModuleFilter, variableGlobs } from './module-filter.js';
import { ModuleInstrumenter } from './module-instrumenter.js';
import type { Globs } from './options.js';
import { RUNTIME_ENTRY } from './runtime-binding.js';

const PACKAGE = 'safe-containers';

/**
 * The runtime shares its settings with the user's own imports, so all are pre-bundled or none is.
 * Vite's scan cannot see our import, and would reload the page on meeting it.
 */
function preBundling({ include = [] }: DepOptimizationOptions = {}): DepOptimizationOptions {
  const isAskedFor = include.some((name) => name.split('/')[0] === PACKAGE);
  return isAskedFor ? { include: [RUNTIME_ENTRY] } : { exclude: [PACKAGE] };
}

function describeServer(root: string, base: string): DevServer {
  const { mode, onViolation, trace, disable, seed } = readEnvironment();
  const options = {
    mode: mode === 'release' ? undefined : mode,
    onViolation,
    trace,
    disable,
    seed,
  };
  return { root, base, options };
}

export function checkingPlugin(globs: Globs): Plugin & {
  configureVitest(context: VitestPluginContext): void;
} {
  let fileOf: (id: string) => string | undefined;
  let instrumenter: ModuleInstrumenter;
  return {
    name: PACKAGE,
    // After whatever compiles the file, and before coverage counters are added to it.
    enforce: 'post',

    config: ({ optimizeDeps }) => ({
      optimizeDeps: preBundling(optimizeDeps),
      // An included file outside the root may have no copy of the package in reach, or another.
      resolve: { dedupe: [PACKAGE] },
      define: { [DEV_SERVER_GLOBAL]: 'undefined' },
    }),

    configResolved(config) {
      fileOf = createModuleFilter(config, globs);
      instrumenter = new ModuleInstrumenter(config.root);
      // Only now are the root and the base known.
      const server = JSON.stringify(describeServer(config.root, config.base));
      for (const { define } of [config, config.environments.client])
        if (define) define[DEV_SERVER_GLOBAL] = server;
      currentRun()?.record({ type: 'runner', name: 'plugin' });
    },

    // Vitest's own module cache skips the plugins. A run must hear of every file, so it has none.
    configureVitest({ experimental_defineCacheKeyGenerator: defineCacheKey }) {
      const key = JSON.stringify([instrumenter.version, globs, variableGlobs()]);
      defineCacheKey?.(() => (currentRun() ? false : key));
    },

    transform(code, id) {
      const file = fileOf(id);
      if (!file) return null;
      const variant = `${this.environment.name} ${id}`;
      const combinedMap = (): object => this.getCombinedSourcemap();
      return instrumenter.transform({ file, variant, code, combinedMap });
    },
  };
}
