import type { LoadFnOutput } from 'node:module';
import { builtin } from '../../host/node/builtins.js';
import { distFile } from '../../host/node/own-files.js';
import { shielded } from '../../host/node/shield.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { withInlineMap } from '../../pipeline/job.js';
import { inheritedFolder, isCovered, leaveUndoNote } from './coverage.js';
import { isMainThread } from '../../host/node/thread-state.js';
import { isToolsFile, meetTool } from './tools.js';
import { followNodeTests } from '../../host/node/running-test.js';

/** The property of `module.exports` that hands a CommonJS file the runtime, for one read. */
export const HANDOVER = 'safe-containers runtime';

/** How Node is going to run a file. Only `require` lets us hand it anything. */
export type Format = 'module' | 'require' | 'commonjs';

function bindRuntime(name: string, format: Format, source: string): string {
  // An import is there even for a function that a cycle calls before this file has started.
  if (format === 'module') {
    const url = builtin('url').pathToFileURL(distFile('hooked-runtime.mjs')).href;
    return `import{runtime as ${name}}from${JSON.stringify(url)};`;
  }
  // A file may declare any name for itself, but not `this`.
  if (format === 'require') return `const ${name}=this[${JSON.stringify(HANDOVER)}];`;
  const scope = /\b(var|let|const|function|,)\s*globalThis\b/.test(source)
    ? 'global'
    : 'globalThis';
  const path = JSON.stringify(distFile('runtime.cjs'));
  return `const ${name}=${scope}.process.getBuiltinModule('module').createRequire(${path})(${path}).runtime;`;
}

/** Takes what Node's loaders read through the pipeline. */
export class Loader {
  private readonly pipeline = new Pipeline();
  private readonly isCovered: boolean = isCovered();

  /** `onChange` hears of the code that runs in place of a file. */
  constructor(private readonly onChange: (file: string, code: string) => void) {}

  wants(file: string): boolean {
    return this.pipeline.wants(file);
  }

  /** Whether `load` may change a file. */
  mayChange(file: string): boolean {
    return isToolsFile(file) || this.wants(file);
  }

  /** The code to run. */
  load(given: string, file: string, format: Format): string {
    return shielded(() => {
      const source = isToolsFile(file) ? meetTool(given, file) : given;
      if (!this.pipeline.wants(file)) return source;
      if (source.includes('node:test')) followNodeTests();
      const result = this.pipeline.instrument({
        file,
        code: source,
        variant: format,
        isCovered: this.isCovered,
        sourcesAs: 'urls',
        bindRuntime: (name, hasModuleSyntax) =>
          bindRuntime(name, hasModuleSyntax ? 'module' : format, source),
      });
      if (!result) return source;
      const code = withInlineMap(result);
      if (inheritedFolder && !isMainThread()) leaveUndoNote(file, code, result.map);
      this.onChange(file, code);
      return code;
    });
  }

  /** For a `load` hook. CommonJS with no source goes on to the `require` hook. */
  loadOutput(url: string, loaded: LoadFnOutput): LoadFnOutput {
    return shielded(() => {
      const { format, source } = loaded;
      if (!url.startsWith('file:') || !source || !/^(module|commonjs)/.test(format ?? ''))
        return loaded;
      const file = builtin('url').fileURLToPath(url);
      if (!this.mayChange(file)) return loaded;
      const text = typeof source === 'string' ? source : new TextDecoder().decode(source);
      const code = this.load(text, file, format!.startsWith('module') ? 'module' : 'commonjs');
      return code === text ? loaded : { ...loaded, source: code };
    });
  }
}
