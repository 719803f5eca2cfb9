import { readIfPresent } from '../../host/node/builtins.js';
import { distFile } from '../../host/node/own-files.js';
import type { RootedGlobs } from '../../pipeline/globs.js';
import type { Instrumented } from '../../pipeline/job.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { RUNTIME_GLOBAL } from './runtime-global.js';

/** The part of the options of Jest's transformers that matters here. */
export interface JestOptions {
  readonly supportsStaticESM?: boolean;
  readonly isInternalModule?: boolean;
}

/** The runtime is loaded inside the sandbox, whose `Map` and `TypeError` are not those outside. */
function bindRuntime(name: string, isModule: boolean): string {
  if (isModule) return `import{runtime as ${name}}from${JSON.stringify(distFile('runtime.mjs'))};`;
  const load = `require(${JSON.stringify(distFile('jest-sandbox.cjs'))})`;
  const bind = `(typeof ${RUNTIME_GLOBAL}==="function"||${load},${RUNTIME_GLOBAL}())`;
  return `/* istanbul ignore next */const ${name}=${bind};`;
}

export class JestInstrumenter {
  readonly pipeline: Pipeline;

  constructor(options?: RootedGlobs) {
    this.pipeline = new Pipeline(options);
  }

  instrument(
    file: string,
    code: string,
    map: string | undefined,
    options: JestOptions,
    isCovered = false,
  ): Instrumented | undefined {
    if (options.isInternalModule || file.endsWith('.json') || !this.pipeline.wants(file))
      return undefined;
    const isModule = !!options.supportsStaticESM;
    return this.pipeline.instrument({
      file,
      code,
      inputMap: map ? { json: map, place: file } : undefined,
      variant: `jest ${isModule} ${code === readIfPresent(file)} ${code.includes('__coverage__')}`,
      isCovered,
      bindRuntime: (name) => bindRuntime(name, isModule),
    });
  }
}
