import { plainText } from '../../debug/reports/user-text.js';
import { readEnvironment } from '../environment/read-environment.js';
import { readIfPresent } from '../host/node-builtins.js';
import { currentRun } from '../host/run-journal.js';
import { Cache, digest } from '../register/cache.js';
import type { Compiled } from './compile.js';

/** Set by the build, so that no other build's cache entry is used. */
declare const BUILD_ID: string;

/** Shared, as each environment and each Vitest project transforms a file for itself. */
const warnings = new Set<string>();

function warnOnce(warning: string): void {
  if (!warnings.has(warning)) process.stderr.write(`safe-containers: ${warning}\n`);
  warnings.add(warning);
}

export interface Module {
  file: string;
  /** Tells apart the forms that one file takes, by environment and query. */
  variant: string;
  /** As the earlier plugins left it. */
  code: string;
  combinedMap(): object;
}

/** Instruments Vite's modules through the cache, and tells a `safe-containers run` of each. */
export class ModuleInstrumenter {
  private readonly run = currentRun();
  private readonly isPedantic: boolean = readEnvironment().mode === 'pedantic';
  private readonly cache: Cache;
  /** All that decides the output, but for the module itself. */
  readonly version: string = `${BUILD_ID} ${this.isPedantic}`;

  constructor(root: string) {
    this.cache = new Cache(root);
  }

  /** Null if the module is to run as it is. One that cannot be instrumented does, with a warning. */
  async transform(module: Module): Promise<Compiled | null> {
    const { file } = module;
    try {
      const compiled = await this.instrument(module);
      this.run?.record({ type: 'checked', file });
      return compiled;
    } catch (error) {
      const reason = plainText((error as Error).message, 200);
      this.run?.record({ type: 'skipped', file, reason });
      warnOnce(`${plainText(file, 300)} runs unchecked: ${reason}`);
      return null;
    }
  }

  private async instrument({ file, variant, code, combinedMap }: Module): Promise<Compiled | null> {
    const { isPedantic } = this;
    // It is part of the key because an ignore comment may be in it alone.
    const original = readIfPresent(file) ?? '';
    const map = code === original ? undefined : JSON.stringify(combinedMap());
    const name = ['vite', variant, isPedantic].join();
    const key = digest(this.version, original, code, map ?? '');
    try {
      return JSON.parse(this.cache.read(name, key) ?? '');
    } catch {
      // There is no entry, or it was cut short.
    }
    const { compile } = await import('./compile.js');
    const compiled = compile({ file, code, map, isPedantic });
    this.cache.write(name, key, JSON.stringify(compiled));
    return compiled;
  }
}
