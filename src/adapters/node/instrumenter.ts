import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { distFolder } from '../../host/node/own-files.js';
import { currentRun } from '../../host/node/run-journal.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import type { LoadedScript } from './loaded-source.js';

/** Test runners that compile the project's files themselves, out of any hook's reach. */
const OWN_LOADERS =
  /node_modules[\\/](jest-runtime(?=[\\/])|vitest(?=[\\/](?:vitest\.mjs|dist[\\/]workers)))/;

const RELATIVE_IMPORT = /^(?:import|export|\})(?:[^'"\n]*\bfrom)?\s*['"](\.\.?\/[^'"\n]+)['"]/gm;

function bindRuntime(name: string, isModule: boolean): string {
  const runtime = join(distFolder(), 'node', 'runtime');
  // An import is there even for a function that a cycle calls before this file has started.
  if (isModule)
    return `import { runtime as ${name} } from ${JSON.stringify(pathToFileURL(`${runtime}.mjs`).href)};`;
  // A bundle may have a `require` of its own.
  const path = JSON.stringify(`${runtime}.cjs`);
  return `var ${name} = globalThis.process.getBuiltinModule('module').createRequire(${path})(${path}).runtime;`;
}

/** Takes what Node's loaders read through the pipeline. */
export class Instrumenter {
  private readonly run = currentRun();
  private readonly pipeline = new Pipeline();
  private readonly runnersSeen = new Set<string>();

  wants(file: string): boolean {
    const runner = this.run && OWN_LOADERS.exec(file)?.[1];
    if (runner && !this.runnersSeen.has(runner)) {
      this.runnersSeen.add(runner);
      this.run.record({ type: 'runner', name: runner === 'vitest' ? 'vitest' : 'jest' });
    }
    return this.pipeline.wants(file);
  }

  /** The code to run. Of two map comments, the last one counts. */
  load({ source, file, isModule }: LoadedScript): string {
    const result = this.pipeline.instrument({
      file,
      code: source,
      variant: `node ${isModule}`,
      bindRuntime: (name, hasModuleSyntax) => bindRuntime(name, isModule || hasModuleSyntax),
    });
    if (!result) return source;
    const map = Buffer.from(result.map).toString('base64');
    return `${result.code}\n//# sourceMappingURL=data:application/json;base64,${map}`;
  }

  /** Node 20 passes us a required ES module, but not what that imports. A run's summary says so. */
  noteImportsOutOfReach(source: string, importer: string): void {
    if (!this.run) return;
    const reason = 'it is imported by an ES module that was loaded with require()';
    for (const [, specifier] of source.matchAll(RELATIVE_IMPORT)) {
      const file = resolve(importer, '..', specifier);
      if (this.pipeline.wants(file) && existsSync(file))
        this.run.record({ type: 'skipped', file, reason });
    }
  }
}
