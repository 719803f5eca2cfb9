import type { ViolationCode } from '../../containers/violation-codes.js';
import type { Site, Sites } from '../../containers/violation-error.js';
import type { Trace } from './trace.js';

/** Something that happened earlier and set the misuse up. */
export interface Event {
  readonly trace: Trace | undefined;
  readonly note?: string;
}

export type Role = Exclude<keyof Sites, 'used'>;

/** A misuse, put into words. The functions in `wording/` make them. */
export interface Problem {
  readonly code: ViolationCode;
  readonly headline: string;
  readonly fix: string;
  readonly events?: Partial<Record<Role, Event>>;
  /** Other lines that had a part in it, by the label of their row. */
  readonly places?: Readonly<Record<string, Event>>;
  /** Costly, and so asked only for a report that is shown. */
  readonly findComparator?: () => Site | undefined;
  /** Further rows of the report, as label and text. */
  readonly details?: readonly (readonly [string, string])[];
}
