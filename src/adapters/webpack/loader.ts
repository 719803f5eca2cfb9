import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { distFolder } from '../../host/node/own-files.js';
import { currentRun, recordOnce } from '../../host/node/run-journal.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { readGlobs } from '../options.js';
import { describeServer } from '../pages.js';
import { wantsInstrumenting } from '../../host/project/settings.js';

/** What both webpack and Turbopack give a loader. */
export interface LoaderContext {
  readonly resource: string;
  readonly resourcePath: string;
  readonly rootContext: string;
  readonly mode?: string;
  readonly target?: string;
  readonly _module?: { readonly type?: string };
  getOptions(): { automatic?: { tool: 'webpack' | 'next' } };
  cacheable?(flag: boolean): void;
  callback(error: null, code: string, map?: object | string): void;
}

const RUNTIME_ENTRY = 'safe-containers/runtime';
/** Stands in the cached code for the page's settings, which differ from run to run. */
const SERVER = '/*safe-containers server*/';

const USE_CLIENT = /["']use client["']|__next_internal_client_entry/;
const PAGES_ROUTER = /[\\/]pages[\\/](?!api[\\/])/;

const pipelines = new Map<string, Pipeline>();

/** By name where that works, so that the runtime and the user's containers are one copy. */
function runtimeRequest(file: string): string {
  try {
    createRequire(file).resolve(RUNTIME_ENTRY);
    return RUNTIME_ENTRY;
  } catch {
    return `./${relative(dirname(file), join(distFolder(), 'esm/src/entries/runtime.js')).replaceAll(sep, '/')}`;
  }
}

/** It ends its line, so that the settings can be put in without moving any column. */
function bindRuntime(name: string, isModule: boolean, request: string): string {
  const from = JSON.stringify(request);
  const bind = isModule
    ? `import{runtime as ${name},connect as ${name}C}from${from};`
    : `const{runtime:${name},connect:${name}C}=require(${from});`;
  return `${bind}${name}C(${SERVER});\n`;
}

function isDevelopment({ mode }: LoaderContext): boolean {
  return mode === 'development' || (mode !== 'production' && process.env.NODE_ENV !== 'production');
}

export function checkingLoader(
  context: LoaderContext,
  source: string,
  map?: object | string,
): void {
  const { resourcePath: file, rootContext: root } = context;
  const { automatic, ...options } = context.getOptions();
  const globs = readGlobs(options);
  const type = context._module?.type ?? 'javascript';
  const isOn = isDevelopment(context) && wantsInstrumenting() && type.startsWith('javascript');
  const key = JSON.stringify([root, globs]);
  if (!pipelines.has(key)) pipelines.set(key, new Pipeline({ root, ...globs }));
  const pipeline = pipelines.get(key)!;
  if (automatic) recordOnce({ type: 'covered', tool: automatic.tool });
  if (!isOn || !pipeline.wants(file)) return context.callback(null, source, map);

  if (automatic?.tool === 'next' && (USE_CLIENT.test(source) || PAGES_ROUTER.test(file)))
    recordOnce({ type: 'client-code' });
  // The bundler's cache cannot know of our variables, and a run must hear of every file.
  context.cacheable?.(false);
  const request = runtimeRequest(file);
  const result = pipeline.instrument({
    file,
    code: source,
    inputMap: map
      ? { json: typeof map === 'string' ? map : JSON.stringify(map), place: file }
      : undefined,
    variant: `webpack ${context.target} ${context.resource}`,
    bindsAlways: true,
    bindRuntime: (name, hasModuleSyntax) =>
      bindRuntime(name, hasModuleSyntax || type === 'javascript/esm', request),
  });
  if (!result) return context.callback(null, source, map);
  const server = JSON.stringify({
    ...describeServer(root, !!automatic),
    findings: currentRun()?.listener,
  });
  context.callback(
    null,
    result.code.replace(SERVER, () => server),
    JSON.parse(result.map),
  );
}
