import type { DepOptimizationOptions, Plugin } from 'vite';
import type { VitestPluginContext } from 'vitest/node';
import { readEnvironment } from '../../host/environment/read-environment.js';
import { DEV_SERVER_GLOBAL, type DevServer } from '../../host/browser/dev-server.js';
import { currentRun } from '../../host/node/run-journal.js';
import { readIfPresent } from '../../host/node/builtins.js';
import type { Globs } from '../../pipeline/file-filter.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { fileOfModule } from './module-file.js';
import { bindRuntime, RUNTIME_ENTRY } from './runtime-binding.js';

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
  let pipeline: Pipeline;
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
      pipeline = new Pipeline({ root: config.root, ...globs });
      // Only now are the root and the base known.
      const server = JSON.stringify(describeServer(config.root, config.base));
      for (const { define } of [config, config.environments.client])
        if (define) define[DEV_SERVER_GLOBAL] = server;
      currentRun()?.record({ type: 'runner', name: 'plugin' });
    },

    // Vitest's own module cache skips the plugins. A run must hear of every file, so it has none.
    configureVitest({ experimental_defineCacheKeyGenerator: defineCacheKey }) {
      defineCacheKey?.(() => (currentRun() ? false : pipeline.version));
    },

    transform(code, id) {
      const file = fileOfModule(id, this.environment.config.cacheDir);
      if (!file || !pipeline.wants(file)) return null;
      const isCompiled = code !== readIfPresent(file);
      return pipeline.instrument({
        file,
        code,
        inputMap: isCompiled
          ? { json: JSON.stringify(this.getCombinedSourcemap()), place: file }
          : undefined,
        variant: `vite ${this.environment.name} ${id}`,
        bindRuntime: (name) => bindRuntime(name, code),
        chainsMaps: true,
      });
    },
  };
}
