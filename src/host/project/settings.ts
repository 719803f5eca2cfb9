import { readEnvironment, type Environment } from '../environment/read-environment.js';
import { readText } from '../environment/variable.js';
import { builtin, isNode, workingFolder } from '../node/builtins.js';
import { currentRun, isProfiling } from '../node/run-journal.js';
import { readPackageSettings, type PackageSettings } from './package-settings.js';

/** Where the project is looked for. Under a run, that is the same for every process. */
export function startFolder(): string {
  return currentRun()?.root ?? workingFolder();
}

/** The variables, and what package.json says where they are silent. Throws if either is wrong. */
export function readSettings(start?: string): Environment & PackageSettings {
  const variables = readEnvironment();
  if (!isNode()) return variables;
  const file = readPackageSettings(start ?? startFolder());
  const baseline = readText('BASELINE');
  return {
    ...variables,
    mode: variables.mode ?? file.mode,
    disable: variables.disable ?? file.disable,
    baseline: baseline ? builtin('path').resolve(baseline) : file.baseline,
    include: readText('INCLUDE') ? undefined : file.include,
    exclude: readText('EXCLUDE') ? undefined : file.exclude,
  };
}

/** Whether the hook and the plugins are to add anything to the code. */
export function wantsInstrumenting(): boolean {
  return readSettings().mode !== 'release' || isProfiling();
}
