// node --import safe-containers/register app.js
import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readEnvironment } from './environment/read-environment.js';
import { readIfPresent } from './host/node-builtins.js';
import { distFolder } from './host/own-files.js';
import { runningCode } from './host/running-code.js';
import { Instrumenter } from './register/instrumenter.js';

interface CompilingModule {
  _compile(this: Module, source: string, file: string, format?: string): unknown;
}

function installHooks(): void {
  const instrumenter = new Instrumenter();
  // Node 20 has no public hook for `require`. Compilers such as tsx end in this method too.
  const prototype = Module.prototype as unknown as CompilingModule;
  const compile = prototype._compile;
  prototype._compile = function (source, file, ...rest) {
    const code = instrumenter.wants(file)
      ? instrumenter.load(source, file, rest[0] === 'module')
      : source;
    if (code !== source) compiled.set(file, source);
    return compile.call(this, code, file, ...rest);
  };
  Module.register(pathToFileURL(join(distFolder(), 'node', 'register', 'module-hooks.mjs')));

  // Columns have moved, so a container's report needs the map of the code that really runs.
  const compiled = new Map<string, string>();
  runningCode.of = (file) => {
    const source =
      compiled.get(file) ?? (instrumenter.wants(file) ? readIfPresent(file) : undefined);
    return source && instrumenter.instrument(source, file, !compiled.has(file));
  };
}

if (readEnvironment().mode !== 'release') installHooks();
