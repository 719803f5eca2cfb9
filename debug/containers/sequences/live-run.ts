import type { Mutation } from '../base/mutation.js';

export const UNBOUNDED = 0x7fffffff;

/**
 * Adjacent positions `[start, limit)` whose iterators are alive. It only ever shrinks, so one
 * compare tells an iterator whether it lives, however many mutations have passed.
 */
export class LiveRun {
  limit = UNBOUNDED;
  /** What an iterator made now carries. */
  stamp: Stamp = new Stamp(this);

  constructor(public start: number) {}

  covers(position: number): boolean {
    return position >= this.start && position < this.limit;
  }

  /** Kills the iterators outside `[start, limit)`. */
  shrinkTo(start: number, limit: number, mutation: Mutation): void {
    const next = new Stamp(this);
    this.stamp.cut = { start, limit, mutation, next };
    this.stamp = next;
    this.start = start;
    this.limit = limit;
  }

  close(mutation: Mutation): void {
    this.shrinkTo(0, 0, mutation);
  }
}

/** One shrinking of a run: what was left, and why. */
interface Cut {
  readonly start: number;
  readonly limit: number;
  readonly mutation: Mutation;
  readonly next: Stamp;
}

/**
 * A moment in a run's history. Links run forward only, so the history lives just as long as an
 * old iterator does; and each cut takes a position away, so it is never longer than the run was.
 */
export class Stamp {
  cut: Cut | undefined = undefined;

  constructor(readonly run: LiveRun) {}

  /** The first mutation since this stamp that killed `position`. */
  killerOf(position: number): Mutation | undefined {
    if (this.run.covers(position)) return undefined;
    let cut = this.cut;
    while (cut && position >= cut.start && position < cut.limit) cut = cut.next.cut;
    return cut?.mutation;
  }
}
