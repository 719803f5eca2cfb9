import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { showValue } from '../../../debug/reports/user-text.js';
import { threadState } from '../../host/node/thread-state.js';
import { withInlineMap } from '../../pipeline/job.js';
import { readGlobs } from '../options.js';
import { JestInstrumenter, type JestOptions } from './instrumenter.js';
import { wantsInstrumenting } from '../../host/project/settings.js';

interface Compiled {
  readonly code: string;
  readonly map?: object | string | null;
}

interface Options extends JestOptions {
  readonly config: { readonly rootDir: string };
  readonly configString: string;
  readonly instrument: boolean;
}

type Step<Result> = (source: string, file: string, options: Options) => Result;

interface Transformer {
  readonly canInstrument?: boolean;
  getCacheKey?: Step<string>;
  process: Step<Compiled>;
}

/** From the project, or for babel-jest from Jest, which depends on it. */
function loadTransformer(name: string, config: unknown): Transformer {
  const require = createRequire(join(process.cwd(), 'package.json'));
  const paths = [
    process.cwd(),
    ...Object.keys(require.cache).filter((file) => /jest-config.build.index\.js$/.test(file)),
  ];
  const loaded = require(require.resolve(name, { paths }));
  const factory = loaded.default ?? loaded;
  return factory.createTransformer?.(config) ?? factory;
}

/** Wraps another transformer, and instruments what that gives. */
export function wrapTransformer({
  transformer = 'babel-jest',
  ...rest
}: {
  transformer?: unknown;
}): Transformer {
  const [name, transformerConfig = {}] = [transformer].flat();
  if (typeof name !== 'string')
    throw new TypeError(
      `safe-containers: transformer is ${showValue(transformer)}; it must be a name, or a name and its options in an array`,
    );
  const globs = readGlobs(rest, ['transformer']);
  const inner = loadTransformer(name, transformerConfig);
  const inherit = (options: Options): Options => ({ ...options, transformerConfig }) as Options;
  const isOff = !wantsInstrumenting();
  threadState().isChecking ||= !isOff;
  let instrumenter: JestInstrumenter | undefined;
  const instrumenterFor = ({ config }: Options): JestInstrumenter =>
    (instrumenter ??= new JestInstrumenter({ root: config.rootDir, ...globs }));

  return {
    canInstrument: inner.canInstrument,
    getCacheKey(source, file, options) {
      const { configString, instrument, supportsStaticESM } = options;
      const theirs = inner.getCacheKey?.(source, file, inherit(options)) ?? [
        source,
        file,
        configString,
      ];
      const parts = [
        theirs,
        instrument,
        supportsStaticESM,
        isOff,
        instrumenterFor(options).pipeline.version,
      ];
      return createHash('sha1').update(JSON.stringify(parts)).digest('hex');
    },
    process(source, file, options) {
      const compiled = inner.process(source, file, inherit(options));
      const map =
        typeof compiled.map === 'object' && compiled.map
          ? JSON.stringify(compiled.map)
          : (compiled.map ?? undefined);
      const ours = isOff
        ? undefined
        : instrumenterFor(options).instrument(file, compiled.code, map, options);
      return ours ? { code: withInlineMap(ours), map: JSON.parse(ours.map) } : compiled;
    },
  };
}
