import type { ViolationCode } from '../../containers/violation-codes.js';
import type { Site, Sites } from '../../containers/violation-error.js';

/** A line that had a part in a misuse, other than the `used` one. */
export interface Related {
  readonly label: string;
  readonly site: Site;
  readonly note?: string;
}

/** All that is known of a violation, as plain data. */
export interface Finding {
  readonly code: ViolationCode;
  readonly sites: Sites;
  readonly related: readonly Related[];
  /** The nearest calls in the user's own files, innermost first. */
  readonly callers: readonly Site[];
  /** The test that was running. */
  readonly test?: string;
  readonly report: string;
}
