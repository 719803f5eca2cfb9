import { plainText } from '../../debug/reports/user-text.js';
import { builtin, readIfPresent } from '../host/node/builtins.js';
import { MAP_FILES } from '../host/node/map-files.js';
import { distFile, loadDependency } from '../host/node/own-files.js';
import { currentRun, isProfiling, recordOnce } from '../host/node/run-journal.js';
import { writeBeforeExit } from '../host/node/standard-error.js';
import { workspaceOf } from '../host/node/workspace.js';
import { findMap } from '../host/source-maps/source-map.js';
import { Cache, digest } from './cache.js';
import type * as Compiler from './compile.js';
import { createFileFilter, NOT_SOURCE } from './file-filter.js';
import { settingGlobs, type RootedGlobs } from './globs.js';
import type { Instrumented, Job, Script } from './job.js';
import { readSettings, startFolder } from '../host/project/settings.js';

/** Set by the build: the version, and a digest of the sources, so that no other build's entry is used. */
declare const BUILD_ID: string;

/** What the cache keeps of one file. */
interface Entry {
  readonly result?: Instrumented;
  /** The digest of each original that was read, since an ignore comment may be in that alone. */
  readonly originals: Record<string, string>;
}

/** Shared, as each Vite environment and each Vitest project transforms a file for itself. */
const warnings = new Set<string>();

function warnOnce(warning: string): void {
  // `process.emitWarning` in the loader's thread may not be printed before the program ends.
  if (!warnings.has(warning)) writeBeforeExit(`safe-containers: ${warning}\n`);
  warnings.add(warning);
}

/** Whether a script cannot run at all. Only its parse as CommonJS can be tried without running it. */
function isRefusedByEngine(code: string): boolean {
  try {
    builtin('vm').compileFunction(code);
    return false;
  } catch {
    return !/\b(import|export|await)\b/.test(code);
  }
}

/** The one way that a file gets instrumented: filter, cache, transform, chain the maps, record. */
export class Pipeline {
  private readonly run = currentRun();
  private readonly pedanticFiles: 'none' | 'project' | 'all';
  readonly workspace: string;
  private readonly cache: Cache;
  private readonly isWanted: (file: string) => boolean;
  /** While the compiler's own dependencies load, which an INCLUDE may cover. */
  private isCompiling = false;
  /** All that decides the output, but for the script itself. */
  readonly version: string;

  /** `options` are a plugin's own globs, which add to those of the settings. */
  constructor(options?: RootedGlobs) {
    const root = startFolder();
    const globs = [...settingGlobs(root), ...(options ? [options] : [])];
    const { mode, pedanticFiles = 'project' } = readSettings();
    this.pedanticFiles = mode === 'pedantic' ? pedanticFiles : 'none';
    this.workspace = workspaceOf(root);
    this.cache = new Cache(options?.root ?? root);
    this.isWanted = createFileFilter(globs, (glob) => recordOnce({ type: 'matched', glob }));
    this.version = JSON.stringify([BUILD_ID, this.pedanticFiles, isProfiling(), globs]);
  }

  wants(file: string): boolean {
    return !this.isCompiling && this.isWanted(file);
  }

  /** Nothing, if the script is to run as it is. One that cannot be instrumented does, with a notice. */
  instrument(script: Script): Instrumented | undefined {
    try {
      const result = this.throughCache(this.jobFor(script));
      this.run?.record({ type: 'checked', file: script.file });
      return result;
    } catch (error) {
      this.skip(script, error as Error);
      return undefined;
    }
  }

  /** For a tool that wants a map as a file. Nothing, if that cannot be written. */
  saveMap(file: string, map: string): string | undefined {
    const path = this.cache.pathOf({ file, variant: map });
    return readIfPresent(path) === map || this.cache.store(path, map) ? path : undefined;
  }

  private skip({ file, code }: Script, error: Error): void {
    const reason = plainText(error.message, 200);
    const isBroken = error instanceof SyntaxError && isRefusedByEngine(code);
    if (this.run) this.run.record({ type: 'skipped', file, reason, isBroken });
    else warnOnce(`${plainText(file, 300)} runs unchecked: ${reason}`);
  }

  private jobFor(script: Script): Job {
    const inputMap = script.inputMap ?? findMap(script.code, script.file, MAP_FILES);
    const { relative, sep } = builtin('path');
    const isDependency = NOT_SOURCE.test(
      relative(this.workspace, script.file).replaceAll(sep, '/'),
    );
    const isPedantic =
      this.pedanticFiles === 'all' || (this.pedanticFiles === 'project' && !isDependency);
    return { ...script, inputMap, isPedantic, isDependency, isProfile: isProfiling() };
  }

  private throughCache(job: Job): Instrumented | undefined {
    const slot = {
      file: job.file,
      variant: [job.variant, job.isPedantic, job.isDependency, job.isCovered, job.isProfile].join(),
    };
    const bindings = [true, false].map((isModule) => job.bindRuntime('', isModule));
    const key = digest(BUILD_ID, ...bindings, job.code, job.inputMap?.json ?? '');
    const cached = this.cache.read(slot, key);
    const entry: Entry | undefined = cached === undefined ? undefined : JSON.parse(cached);
    const isCurrent = ([file, before]: [string, string]): boolean =>
      digest(readIfPresent(file) ?? '') === before;
    if (entry && Object.entries(entry.originals).every(isCurrent)) return entry.result;

    const fresh = this.compile(job);
    this.cache.write(slot, key, JSON.stringify(fresh));
    return fresh.result;
  }

  private compile(job: Job): Entry {
    const originals: Record<string, string> = {};
    const readOriginal = (file: string): string | undefined => {
      const text = readIfPresent(file);
      originals[file] = digest(text ?? '');
      return text;
    };
    this.isCompiling = true;
    try {
      const compiler = loadDependency<typeof Compiler>(distFile('compile.cjs'));
      return { result: compiler.compile(job, readOriginal), originals };
    } finally {
      this.isCompiling = false;
    }
  }
}
