import type { Mode } from '../../containers/options.js';
import { readEnvironment } from '../host/environment/read-environment.js';
import { PREFIX, readText } from '../host/environment/variable.js';
import type { RunRequest } from './command-line.js';

/**
 * With `--import`, Node would load the entry point as an ES module, and so refuse one that only a
 * `require` hook understands, as in `node -r ts-node/register app.ts`.
 */
export function withPreload(nodeOptions: string | undefined, hook: string): string {
  const preload = `--require "${hook.replace(/["\\]/g, '\\$&')}"`;
  if (!nodeOptions) return preload;
  return nodeOptions.includes(preload) ? nodeOptions : `${nodeOptions} ${preload}`;
}

/** Puts the request in the environment that the command inherits. Throws if a variable is wrong. */
export function exportSettings({ mode, include, exclude }: RunRequest): Mode {
  const settings = {
    MODE: mode ?? readText('MODE') ?? 'debug',
    ON_VIOLATION: readText('ON_VIOLATION') ?? 'log',
    INCLUDE: [readText('INCLUDE'), ...include].filter(Boolean).join(),
    EXCLUDE: [readText('EXCLUDE'), ...exclude].filter(Boolean).join(),
  };
  for (const [name, value] of Object.entries(settings)) {
    if (value) process.env[PREFIX + name] = value;
  }
  return readEnvironment().mode!;
}
