// Adds the loader to webpack and to Next's dev server. If their internals are not as expected, the
// loader never runs, and so never records them as covered.
import { distFile } from '../../host/node/own-files.js';
import { currentRun, recordOnce } from '../../host/node/run-journal.js';
import { withExport } from '../with-export.js';

interface WebpackOptions {
  mode?: string;
  devtool?: unknown;
  readonly externalsPresets?: { readonly web?: boolean };
  readonly module: { rules: unknown[] };
}

interface OptionsApplier {
  prototype?: { process?(options: WebpackOptions, ...rest: unknown[]): unknown };
}

interface NextConfig {
  turbopack?: { rules?: object };
  webpack?: ((options: WebpackOptions, context: unknown) => WebpackOptions) | null;
}

type LoadNextConfig = (
  phase: string,
  folder: string,
  options?: { rawConfig?: boolean },
) => Promise<NextConfig>;

const EXTENSIONS = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'];

/** The listener's address is new in each run, which keeps one run out of another's bundler cache. */
function loaderFor(tool: 'webpack' | 'next'): { loader: string; options: object } {
  return {
    loader: distFile('webpack.cjs'),
    options: { automatic: { tool, run: currentRun()?.listener ?? '' } },
  };
}

function ruleFor(tool: 'webpack' | 'next'): object {
  const test = new RegExp(`\\.(${[...EXTENSIONS, 'vue', 'svelte', 'coffee'].join('|')})$`);
  return { test, resourceQuery: { not: [/type=style/] }, enforce: 'post', use: [loaderFor(tool)] };
}

/** Whether the user has listed the loader, which then has its own options and is enough. */
function listsLoader(rules: unknown, depth = 8): boolean {
  if (typeof rules === 'string')
    return /safe-containers[\\/](dist[\\/]node[\\/])?webpack/.test(rules);
  return (
    typeof rules === 'object' &&
    depth > 0 &&
    Object.values(rules ?? {}).some((part) => listsLoader(part, depth - 1))
  );
}

function addRule({ module }: WebpackOptions, tool: 'webpack' | 'next'): void {
  if (listsLoader(module.rules)) recordOnce({ type: 'covered', tool });
  else module.rules = [...module.rules, ruleFor(tool)];
}

/** A container's report needs a map that the page can fetch, and one inside an `eval` is not. */
function hasUsableMaps({ devtool }: WebpackOptions): boolean {
  return typeof devtool === 'string' && /^(inline-)?(cheap-module-)?source-map/.test(devtool);
}

/** The exports of webpack's `WebpackOptionsApply`, which gets the options with their defaults. */
export function adaptWebpack(exports: OptionsApplier): OptionsApplier {
  const { prototype } = exports;
  const apply = prototype?.process;
  if (!apply) return exports;
  prototype.process = function (options, ...rest) {
    recordOnce({ type: 'covered', tool: 'webpack' });
    if (options.mode === 'development' || options.mode === 'none') {
      addRule(options, 'webpack');
      if (!hasUsableMaps(options)) options.devtool = 'source-map';
      if (options.externalsPresets?.web) recordOnce({ type: 'seen', tool: 'page' });
    }
    return apply.call(this, options, ...rest);
  };
  return exports;
}

function withLoader(config: NextConfig): NextConfig {
  const { turbopack, webpack } = config;
  const rule = { loaders: [loaderFor('next')], condition: { not: 'foreign' } };
  const isListed = listsLoader(turbopack?.rules);
  if (isListed) recordOnce({ type: 'covered', tool: 'next' });
  return {
    ...config,
    turbopack: isListed
      ? turbopack
      : { ...turbopack, rules: { ...turbopack?.rules, [`*.{${EXTENSIONS}}`]: rule } },
    webpack(given, context) {
      const options = webpack?.(given, context) ?? given;
      addRule(options, 'next');
      return options;
    },
  };
}

/** The exports of the module that loads next.config.js. */
export function adaptNext(exports: { default?: LoadNextConfig }): object {
  const load = exports.default;
  if (typeof load !== 'function') return exports;
  const loadWithLoader: LoadNextConfig = async (phase, folder, options) => {
    const config = await load(phase, folder, options);
    return phase === 'phase-development-server' && !options?.rawConfig
      ? withLoader(config)
      : config;
  };
  return withExport(exports, 'default', loadWithLoader);
}
