import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { plainText } from '../../debug/reports/user-text.js';
import { readText } from '../environment/variable.js';
import { findMapReference } from '../host/map-reference.js';
import { distFolder, loadDependency } from '../host/own-files.js';
import { currentRun } from '../host/run-journal.js';
import { writeBeforeExit } from '../host/standard-error.js';
import { createFileFilter, splitGlobs } from '../transform/file-filter.js';
import { Cache, digest } from './cache.js';
import type * as Compiler from './compile.js';
import type { Script } from './loaded-source.js';

type CacheableJob = Compiler.Job & { name: string; key: string; source: string };

/** Set by the build: the version, and a digest of the sources, so that no other build's entry is used. */
declare const BUILD_ID: string;

/** Test runners that compile the project's files themselves, out of any hook's reach. */
const OWN_LOADERS =
  /node_modules[\\/](jest-runtime(?=[\\/])|vitest(?=[\\/](?:vitest\.mjs|dist[\\/]workers)))/;

const RELATIVE_IMPORT = /^(?:import|export|\})(?:[^'"\n]*\bfrom)?\s*['"](\.\.?\/[^'"\n]+)['"]/gm;

/** Decides which files Node's loaders get instrumented, and does it through the cache. */
export class Instrumenter {
  private readonly run = currentRun();
  private readonly root: string = this.run?.root ?? process.cwd();
  private readonly cache = new Cache(this.root);
  private readonly isWanted = createFileFilter(
    this.root,
    splitGlobs(readText('INCLUDE')),
    splitGlobs(readText('EXCLUDE')),
  );
  private readonly runnersSeen = new Set<string>();
  /** While the compiler's own dependencies load, which an INCLUDE may cover. */
  private isCompiling = false;

  constructor(private readonly isPedantic: boolean) {}

  wants(file: string): boolean {
    const runner = this.run && OWN_LOADERS.exec(file)?.[1];
    if (runner && !this.runnersSeen.has(runner)) {
      this.runnersSeen.add(runner);
      this.run.record({ type: 'runner', name: runner === 'vitest' ? 'vitest' : 'jest' });
    }
    return !this.isCompiling && this.isWanted(file);
  }

  /** The code to run. A file that cannot be instrumented runs as it is, with a warning. */
  load(script: Script): string {
    const { source, file } = script;
    try {
      const code = this.instrument(script);
      this.run?.record({ type: 'checked', file });
      return code;
    } catch (error) {
      const reason = plainText((error as Error).message, 200);
      if (this.run) this.run.record({ type: 'skipped', file, reason });
      // `process.emitWarning` in the loader's thread may not be printed before the program ends.
      else writeBeforeExit(`safe-containers: ${plainText(file, 300)} runs unchecked: ${reason}\n`);
      return source;
    }
  }

  /** Node 20 passes us a required ES module, but not what that imports. A run's summary says so. */
  noteImportsOutOfReach(source: string, importer: string): void {
    if (!this.run) return;
    const reason = 'it is imported by an ES module that was loaded with require()';
    for (const [, specifier] of source.matchAll(RELATIVE_IMPORT)) {
      const file = resolve(importer, '..', specifier);
      if (this.isWanted(file) && existsSync(file))
        this.run.record({ type: 'skipped', file, reason });
    }
  }

  isCached(script: Script): boolean {
    const { name, key } = this.jobFor(script);
    return this.cache.read(name, key) !== undefined;
  }

  private jobFor({ source: original, file, isModule }: Script): CacheableJob {
    const source = original.replace(/^\uFEFF/, '');
    const runtime = join(distFolder(), 'node', 'runtime');
    const map = findMapReference(source, file);
    const { isPedantic } = this;
    const name = [file, isModule, isPedantic].join();
    const key = digest(BUILD_ID, runtime, source, map?.json ?? '');
    return { name, key, source, file, isModule, isPedantic, runtime, map };
  }

  private instrument(script: Script): string {
    const { name, key, source, ...job } = this.jobFor(script);
    const cached = this.cache.read(name, key);
    if (cached !== undefined) return cached;

    this.isCompiling = true;
    try {
      const { compile } = loadDependency<typeof Compiler>(
        join(distFolder(), 'node', 'register', 'compile.cjs'),
      );
      const code = compile(source, job);
      this.cache.write(name, key, code);
      return code;
    } finally {
      this.isCompiling = false;
    }
  }
}
