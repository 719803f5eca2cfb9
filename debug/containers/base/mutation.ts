import type { Trace } from '../../reports/trace.js';

/** What a mutation did, with the two numbers that a report quotes. */
export type Effect =
  | 'inserted' // index, count
  | 'erased' // index, count
  | 'sifted' // first index, count: erased here and there
  | 'removed' // of the iterator's own node
  | 'rehashed' // buckets before, after
  | 'reserved'
  | 'reallocated' // capacity before, after
  | 'moved' // to new storage, by an operation that then threw
  | 'outgrew' // size that was covered, size now
  | 'cleared'
  | 'assigned'
  | 'swapped'
  | 'disposed';

let mutationCount = 0;

/** A change that killed iterators. It is put into words only if one of them is used. */
export class Mutation {
  /** Captured only when an iterator that was handed out died. */
  trace: Trace | undefined = undefined;

  readonly serial: number = mutationCount++;

  constructor(
    readonly operation: string,
    readonly effect: Effect,
    readonly first = 0,
    readonly second = 0,
  ) {}
}

/** Of the mutations that killed a loop's two iterators, the one to blame: the earlier. */
export function firstKiller(a?: Mutation, b?: Mutation): Mutation | undefined {
  return a === undefined || (b !== undefined && b.serial < a.serial) ? b : a;
}
