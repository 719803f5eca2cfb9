// Node 20 reads an ES module's source with the public `fs`, in this thread. Answering those reads
// needs no loader thread, which takes longer to start than all the rest of the hook. It also reaches
// what a required ES module imports, which no hook of that version does.
import { captureTrace, framesOf, type Entry } from '../../../debug/reports/trace.js';
import { builtin } from '../../host/node/builtins.js';
import { packageTypeOf } from '../../host/node/packages.js';
import { shielded } from '../../host/node/shield.js';
import type { Loader } from './loader.js';

const { apply } = Reflect;
const NodeUrl = URL;
const LOADER = 'node:internal/modules/esm/load';
/** Enough to see past a spy. */
const FRAMES_SEARCHED = 8;

/** The script that Node's loader is asking for, if this call is the loader's. */
function scriptWanted(path: unknown, loader: Loader, reader: Entry): string | undefined {
  if (!(path instanceof NodeUrl)) return undefined;
  const callers = captureTrace(reader, FRAMES_SEARCHED);
  return shielded(() => {
    if (path.protocol !== 'file:' || !/\.m?js$|\/[^./]+$/.test(path.pathname)) return undefined;
    const file = builtin('url').fileURLToPath(path);
    const isLoaders =
      loader.mayChange(file) && framesOf(callers).some((frame) => frame.file === LOADER);
    return isLoaders ? file : undefined;
  });
}

/** A file of no declared type that turns out to be CommonJS is read again, by `require`. */
function instrumented(bytes: Uint8Array, file: string, loader: Loader): string {
  return shielded(() => {
    const isModule = file.endsWith('.mjs') || packageTypeOf(file) === 'module';
    return loader.load(new TextDecoder().decode(bytes), file, isModule ? 'module' : 'require');
  });
}

export function canAnswerImportReads(): boolean {
  const { execArgv, env, versions } = process;
  const hasLoaderThread =
    /(^|\s)--(experimental-)?loader[\s=]/.test([...execArgv, env.NODE_OPTIONS].join(' ')) ||
    Reflect.get(process, 'moduleLoadList')?.includes('NativeModule internal/modules/esm/hooks');
  return versions.node.startsWith('20.') && !hasLoaderThread;
}

export function answerImportReads(loader: Loader): void {
  const { promises } = builtin('fs');
  const read = promises.readFile;
  promises.readFile = function readFile(this: unknown, ...args: unknown[]): Promise<unknown> {
    const reading: Promise<Uint8Array> = apply(read, this, args);
    const file = args.length === 1 && scriptWanted(args[0], loader, readFile);
    return file ? reading.then((bytes) => instrumented(bytes, file, loader)) : reading;
  } as typeof read;
}

/** A descriptor from which `text` can be read. Its file has no name, so nothing is left behind. */
function descriptorOf(text: string): number {
  const fs = builtin('fs');
  const folder = fs.mkdtempSync(builtin('path').join(builtin('os').tmpdir(), 'safe-containers-'));
  try {
    const path = builtin('path').join(folder, 'module');
    fs.writeFileSync(path, text);
    return fs.openSync(path, 'r');
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs `require` of an ES module. The loader has its own copy of `readFileSync`, but that opens through `fs`. */
export function answeringRequireReads<R>(loader: Loader, action: () => R): R {
  const fs = builtin('fs');
  const open = fs.openSync;
  let isAnswering = true;
  function openSync(this: unknown, ...args: unknown[]): number {
    const file = isAnswering && scriptWanted(args[0], loader, openSync);
    if (!file) return apply(open, this, args);
    return shielded(() => descriptorOf(instrumented(fs.readFileSync(file), file, loader)));
  }
  fs.openSync = openSync;
  try {
    return action();
  } finally {
    isAnswering = false;
    if (fs.openSync === openSync) fs.openSync = open;
  }
}
