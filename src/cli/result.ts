import type { Mode } from '../../containers/options.js';
import type { Comparison } from './baseline.js';
import type { Ending } from './command.js';
import type { Findings } from './findings.js';
import type { Sources } from './sources.js';

/** All that a run has come to. With a baseline, `violations` has only those that are not in it. */
export interface Result extends Findings {
  readonly status: number;
  readonly mode: Mode;
  readonly command: readonly string[];
  readonly ending: Ending;
  readonly baseline: Comparison | undefined;
  readonly sources: Sources;
}
