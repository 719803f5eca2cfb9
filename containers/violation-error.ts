import type { ViolationCode } from './violation-codes.js';

/** A place in the user's own source. Lines and columns count from 1. */
export interface Site {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Sites {
  /** Where the misuse happened. */
  readonly used: Site;
  /** The first mutation that killed the iterator. */
  readonly invalidated?: Site;
  /** Where the iterator was made, under `trace: 'full'`; or where an array was filled. */
  readonly created?: Site;
  readonly allocated?: Site;
  readonly freed?: Site;
}

/** A misuse that a check caught. Release mode never throws one. */
export class ViolationError extends Error {
  // Not enumerable, or Node would print the sites again under the report that lists them.
  declare readonly sites: Sites;

  constructor(
    message: string,
    readonly code: ViolationCode,
    sites: Sites,
  ) {
    super(message);
    Object.defineProperties(this, {
      name: { value: 'ViolationError', writable: true, configurable: true },
      sites: { value: sites, configurable: true },
    });
  }
}
