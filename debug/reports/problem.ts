import type { ViolationCode } from '../../containers/violation-codes.js';
import type { Sites } from '../../containers/violation-error.js';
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
  /** Further rows of the report, as label and text. */
  readonly details?: readonly (readonly [string, string])[];
}
