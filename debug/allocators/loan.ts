import type { Trace } from '../reports/trace.js';
import type { Allocation } from './allocation.js';
import type { Tombstone } from './tombstone.js';

/** One stay of an object outside its pool. */
export interface Loan extends Allocation {
  isLive: boolean;
  /** While its `reset` runs, the object may still be used but not released. */
  isResetting?: boolean;
  freed?: Trace;
  tombstone?: Tombstone;
}
