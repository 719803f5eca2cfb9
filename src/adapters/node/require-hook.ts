import { runtime } from '../../../debug/native/runtime.js';
import { matchOf } from '../../../debug/native/support/intrinsics.js';
import { builtin } from '../../host/node/builtins.js';
import { HANDOVER, type Loader } from './loader.js';
import { answeringRequireReads } from './source-reads.js';
import { adaptExports, isToolsFile } from './tools.js';

interface CompilingModule {
  exports: object;
  _compile(this: CompilingModule, source: string, file: string, format?: string): unknown;
}

const MODULE_SYNTAX = /(?:^|[;}])[ \t]*(?:import\b(?!\s*\()|export\s*[*{])/m;

const { apply, defineProperty, deleteProperty } = Reflect;

function handRuntimeTo(exports: object): void {
  const get = (): unknown => (deleteProperty(exports, HANDOVER), runtime);
  defineProperty(exports, HANDOVER, { get, configurable: true });
}

/** Compilers such as tsx, Babel and nyc end in this method, so it sees their output on any Node. */
export function hookRequire(
  loader: Loader,
  hooksRequiredImports: boolean,
  isReplacement: (file: string, source: string) => boolean,
): void {
  const prototype = builtin('module').prototype as unknown as CompilingModule;
  const compile = prototype._compile;
  prototype._compile = function (...args) {
    const { 0: source, 1: file, 2: format } = args;
    const isModule = format === 'module' || format === 'module-typescript';
    if (!isReplacement(file, source))
      args[0] = loader.load(source, file, isModule ? 'module' : 'require');
    const mayImport =
      !hooksRequiredImports && format !== 'commonjs' && matchOf(MODULE_SYNTAX, source);
    const { exports } = this;
    if (args[0] !== source) handRuntimeTo(exports);
    try {
      const result = mayImport
        ? answeringRequireReads(loader, () => apply(compile, this, args))
        : apply(compile, this, args);
      if (isToolsFile(file)) adaptExports(this, file);
      return result;
    } finally {
      if (args[0] !== source) deleteProperty(exports, HANDOVER);
    }
  };
}
