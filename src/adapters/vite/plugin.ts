import type { DepOptimizationOptions, Plugin, ResolvedConfig } from 'vite';
import { readIfPresent } from '../../host/node/builtins.js';
import { currentRun, recordOnce } from '../../host/node/run-journal.js';
import type { Globs } from '../../pipeline/globs.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { fileOfModule } from './module-file.js';
import { PageChannel } from './page-channel.js';
import { bindRuntime, RUNTIME_ENTRY } from './runtime-binding.js';

const PACKAGE = 'safe-containers';
export const AUTOMATIC_PLUGIN = `${PACKAGE}:automatic`;
const COVERAGE_PLUGIN = 'vitest:coverage-transform';

type DefineCacheKey = (generate: () => string | false) => void;

/** The second name is that of Vitest 4. */
interface VitestContext {
  vitest: { config: { coverage: { enabled: boolean } } };
  defineCacheKeyGenerator?: DefineCacheKey;
  experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

/**
 * The runtime shares its settings with the user's own imports, so all are pre-bundled or none is.
 * Vite's scan cannot see our import, and would reload the page on meeting it.
 */
function preBundling({ include = [] }: DepOptimizationOptions = {}): DepOptimizationOptions {
  const isAskedFor = include.some((name) => name.split('/')[0] === PACKAGE);
  return isAskedFor ? { include: [RUNTIME_ENTRY] } : { exclude: [PACKAGE] };
}

/** Shared, as a browser project has a second server whose plugins Vitest does not call. */
let vitest: VitestContext['vitest'] | undefined;

/**
 * Behind Istanbul, we spare it a map with gaps, which it misreads. But under Vitest 3, known by a
 * plugin of its own, Istanbul gives a wrong map itself, so there we must come first.
 */
function moveBesideCoverage(plugins: Plugin[], name: string): void {
  const indexOf = (wanted: string): number => plugins.findIndex((plugin) => plugin.name === wanted);
  if (indexOf(COVERAGE_PLUGIN) < 0) return;
  const ours = plugins.splice(indexOf(name), 1);
  plugins.splice(indexOf(COVERAGE_PLUGIN) + Number(indexOf('vitest:ssr-replacer') < 0), 0, ...ours);
}

/** `isAutomatic` marks the one that the hook adds, which gives way to one that the user lists. */
export function checkingPlugin(
  globs: Globs,
  isAutomatic: boolean,
): Plugin & { configureVitest(context: VitestContext): void } {
  let config: ResolvedConfig;
  let pipeline: Pipeline | undefined;
  let pages: PageChannel | undefined;
  return {
    name: isAutomatic ? AUTOMATIC_PLUGIN : PACKAGE,
    // After whatever compiles the file.
    enforce: 'post',

    config: ({ optimizeDeps }) => ({
      optimizeDeps: preBundling(optimizeDeps),
      // An included file outside the root may have no copy of the package in reach, or another.
      resolve: { dedupe: [PACKAGE] },
      define: PageChannel.placeholder,
    }),

    configResolved(resolved) {
      config = resolved;
      if (isAutomatic && config.plugins.some(({ name }) => name === PACKAGE)) return;
      moveBesideCoverage(config.plugins as Plugin[], isAutomatic ? AUTOMATIC_PLUGIN : PACKAGE);
      pipeline = new Pipeline({ root: config.root, ...globs });
      pages = new PageChannel(config, pipeline, isAutomatic);
    },

    configureServer: (server) => pages?.serve(server),

    // Vitest's own module cache skips the plugins. A run must hear of every file, so it has none.
    configureVitest(context) {
      ({ vitest } = context);
      const defineCacheKey =
        context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      defineCacheKey?.(() => (currentRun() ? false : (pipeline?.version ?? '')));
      recordOnce({ type: 'covered', tool: 'vitest' });
    },

    transform(code, id, options) {
      const file = fileOfModule(id, code, config.cacheDir);
      if (!file || !pipeline?.wants(file)) return null;
      const isCompiled = code !== readIfPresent(file);
      return pipeline.instrument({
        file,
        code,
        inputMap: isCompiled
          ? { json: JSON.stringify(this.getCombinedSourcemap()), place: file }
          : undefined,
        variant: `vite ${this.environment?.name ?? options?.ssr} ${id}`,
        bindRuntime: (name) => bindRuntime(name, code),
        chainsMaps: true,
        isCovered: vitest?.config.coverage.enabled,
      });
    },
  };
}
