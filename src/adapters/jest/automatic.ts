// Instruments what Jest's own transformer gives. That is after its cache, so a plain run is untouched.
import { readIfPresent } from '../../host/node/builtins.js';
import { recordOnce } from '../../host/node/run-journal.js';
import {
  UNDO_FIELD,
  undoOffsets,
  type ScriptCoverage,
  type Undo,
} from '../../pipeline/coverage-undo.js';
import { withInlineMap } from '../../pipeline/job.js';
import { withExport } from '../with-export.js';
import { JestInstrumenter, type JestOptions } from './instrumenter.js';

interface Transformed {
  readonly code: string;
  readonly sourceMapPath: string | null;
  /** Jest 29 puts this many characters before the code. */
  readonly wrapperLength?: number;
  /** Ours: what V8's coverage is to be reported against. */
  readonly unedited?: { readonly result: Transformed; readonly undo: Undo };
}

interface Options extends JestOptions {
  readonly collectCoverage?: boolean;
  readonly coverageProvider?: string;
}

type Transform<Result> = (file: string, options: Options, ...rest: unknown[]) => Result;

interface ScriptTransformer {
  transform?: Transform<Transformed>;
  transformAsync?: Transform<Promise<Transformed>>;
}

interface JestTransform {
  createScriptTransformer?(...args: unknown[]): Promise<ScriptTransformer>;
}

interface JestRuntime {
  default?: {
    prototype: {
      getAllV8CoverageInfoCopy?(): { codeTransformResult?: Transformed; result: ScriptCoverage }[];
    };
  };
}

let instrumenter: JestInstrumenter | undefined;
/** Jest keeps one result for each file, and asks for it again in each test file. */
const finished = new WeakMap<Transformed, Transformed>();

function instrumented(result: Transformed, file: string, options: Options): Transformed {
  instrumenter ??= new JestInstrumenter();
  const map = result.sourceMapPath ? readIfPresent(result.sourceMapPath) : undefined;
  const isCovered = options.collectCoverage && options.coverageProvider === 'v8';
  const ours = instrumenter.instrument(file, result.code, map, options, isCovered);
  if (!ours) return result;
  return {
    ...result,
    code: withInlineMap(ours),
    sourceMapPath: instrumenter.pipeline.saveMap(file, ours.map) ?? result.sourceMapPath,
    unedited: isCovered ? { result, undo: JSON.parse(ours.map)[UNDO_FIELD] } : undefined,
  };
}

function finish(result: Transformed, file: string, options: Options): Transformed {
  recordOnce({ type: 'covered', tool: 'jest' });
  if (!finished.has(result)) finished.set(result, instrumented(result, file, options));
  return finished.get(result)!;
}

/** The exports of `@jest/transform`. If they are not as expected, Jest is never recorded as covered. */
export function adaptJestTransform(exports: JestTransform): JestTransform {
  const create = exports.createScriptTransformer;
  if (typeof create !== 'function') return exports;
  async function createScriptTransformer(...args: unknown[]): Promise<ScriptTransformer> {
    const transformer = await create!(...args);
    const { transform, transformAsync } = transformer;
    if (!transform || !transformAsync) return transformer;
    transformer.transform = (file, options, ...rest) =>
      finish(transform.call(transformer, file, options, ...rest), file, options);
    transformer.transformAsync = async (file, options, ...rest) =>
      finish(await transformAsync.call(transformer, file, options, ...rest), file, options);
    return transformer;
  }
  return withExport(exports, 'createScriptTransformer', createScriptTransformer);
}

/** The exports of `jest-runtime`, whose V8 coverage is moved back onto the code as Jest compiled it. */
export function adaptJestRuntime(exports: JestRuntime): JestRuntime {
  const prototype = exports.default?.prototype;
  const getCoverage = prototype?.getAllV8CoverageInfoCopy;
  if (!getCoverage) return exports;
  prototype.getAllV8CoverageInfoCopy = function () {
    return getCoverage.call(this).map((script) => {
      const { unedited, wrapperLength } = script.codeTransformResult ?? {};
      if (!unedited) return script;
      const result = structuredClone(script.result);
      undoOffsets(result, unedited.undo, wrapperLength);
      return { codeTransformResult: { ...unedited.result, wrapperLength }, result };
    });
  };
  return exports;
}
