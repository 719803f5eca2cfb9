import type { Entry } from '../../reports/trace.js';
import { callWith, ITERATOR } from './intrinsics.js';
import { nesting } from './method-calls.js';
import { isObject } from './values.js';

/** Is shown each result of an iterator, before the program is. */
export interface Follower {
  step(result: IteratorResult<unknown>, entry: Entry): void;
}

/** Stands in for an iterator in a loop or a spread, where the program cannot get hold of it. */
export class FollowedIterator implements Iterator<unknown> {
  private readonly nextOfSource: unknown;

  constructor(
    private readonly source: Iterator<unknown>,
    private readonly follower: Follower,
  ) {
    this.nextOfSource = source.next;
  }

  [ITERATOR](): this {
    return this;
  }

  next(): IteratorResult<unknown> {
    let result: unknown;
    nesting.depth++;
    try {
      result = callWith(this.nextOfSource, this.source);
    } finally {
      nesting.depth--;
    }
    if (isObject(result)) this.follower.step(result as IteratorResult<unknown>, this.next);
    return result as IteratorResult<unknown>;
  }

  return(): IteratorResult<unknown> {
    const close = this.source.return;
    return (close ? callWith(close, this.source) : {}) as IteratorResult<unknown>;
  }
}
