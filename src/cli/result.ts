import type { Mode } from '../../containers/options.js';
import type { Comparison } from './baseline.js';
import type { Ending } from './command.js';
import type { Findings } from './findings.js';
import type { Sources } from './sources.js';

/** What either command has come to. */
export interface Outcome extends Findings {
  readonly status: number;
  readonly command: readonly string[];
  readonly ending: Ending;
  readonly sources: Sources;
}

/** That of `run`. With a baseline, `violations` has only those that are not in it. */
export interface Result extends Outcome {
  readonly mode: Mode;
  readonly baseline: Comparison | undefined;
}
