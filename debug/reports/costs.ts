// What profiled code tells the command.
import type { Site } from '../../containers/violation-error.js';

export const ADVICE_CODES = [
  'linear-search',
  'front-removal',
  'repeated-copy',
  'repeated-sort',
  'vector-too-small',
  'vector-too-large',
  'hash-table-too-small',
  'hash-table-too-large',
  'poor-hash',
  'order-unused',
  'list-for-vector',
] as const;

export type AdviceCode = (typeof ADVICE_CODES)[number];

export const GROWTH_CODE = 'unbounded-growth';

/** The calls on collections whose sizes have the same highest bit. `sizes` is the sum of those. */
export type Bucket = [calls: number, steps: number, sizes: number];

export interface Counts {
  calls: number;
  /** Elements compared, moved or copied. */
  steps: number;
  /** What they would be with the fix. */
  stepsAfter: number;
  largest: number;
  readonly buckets: (Bucket | null)[];
}

/** All that one site has cost in one thread so far. */
export interface Cost extends Counts {
  readonly code: AdviceCode;
  /** The costliest kind of call there, such as `includes`. */
  readonly operation: string;
  /** `Array`, `Vector` and so on. */
  readonly collection: string;
  readonly used: Site;
  /** For one of our containers, which is counted by where it was constructed. */
  readonly created?: Site;
  /** The user's line that most of the steps came from. */
  readonly caller?: Site;
  /** Something happened that the fix could not do. */
  readonly isRuledOut: boolean;
}

export interface Growth {
  readonly collection: string;
  readonly used: Site;
  readonly created?: Site;
  readonly caller?: Site;
  readonly largest: number;
}

/** Each cost replaces the one that `source` last sent for that site, and `growth` the whole list. */
export interface CostRecord {
  readonly source: string;
  readonly costs: readonly Cost[];
  readonly growth: readonly Growth[];
}
