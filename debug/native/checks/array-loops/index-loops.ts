// The loops whose index the program keeps: counted `for`, and `for…in`.
import type { SiteLabel } from '../../../reports/trace.js';
import { isInteger } from '../../support/intrinsics.js';
import { peek } from '../../support/values.js';
import { ListWalk } from './list-walk.js';

export class CountedLoop extends ListWalk {
  /** The index at the start of this pass through the body. */
  private index = -1;
  private lastBound = 0;

  constructor(site: SiteLabel) {
    super(site);
  }

  /** Surrounds the loop's test. */
  test<T>(goesOn: T, index: number): T {
    if (goesOn) this.step(index);
    else this.leave();
    return goesOn;
  }

  /** In a test of just `index < bound`: the last element may be the one that is skipped. */
  bound(bound: number, index: number): number {
    if (typeof bound !== 'number') return bound;
    if (bound < this.lastBound) this.shorten(bound, index);
    this.lastBound = bound;
    return bound;
  }

  /** As `over`, in a test such as `(x = array[index])`, whose read is the first of a pass. */
  stepOver<T>(subject: T, index: number): T {
    this.step(index);
    return this.over(subject);
  }

  /** Surrounds such a test. */
  stepped<T>(goesOn: T): T {
    if (!goesOn) this.leave();
    return goesOn;
  }

  /** With `over`, surrounds each `array[index]`: `read(over(array)[index], index)`. */
  read<T>(element: T, index: number): T {
    if (index !== this.index || typeof index !== 'number') return element;
    if (index !== this.cursor || this.contents !== this.array) this.see(index, element);
    else this.revisit(this.subject === this.array ? element : this.array[index]);
    return element;
  }

  private shorten(bound: number, index: number): void {
    const isCutShort = index === this.cursor + 1 && index >= bound && index < this.lastBound;
    if (isCutShort && this.index === this.cursor) this.advance(index, bound, this.bound);
  }

  /** A loop that moves its own index knows what it is doing. */
  private step(index: number): void {
    if (index === this.cursor + 1 && this.index === this.cursor)
      this.advance(index, Infinity, this.test);
    this.index = index;
    this.cursor = -1;
  }
}

export class ForInLoop extends ListWalk {
  /** The keys were listed at the start, so no later index is visited. */
  private readonly bound: number;

  constructor(subject: unknown, site: SiteLabel) {
    super(site);
    this.over(subject);
    this.bound = this.contents?.length ?? (this.nodes ? (subject as unknown[]).length : 0);
  }

  step(key: string): void {
    if (this.subject !== undefined) this.stepTo(+key);
  }

  /** After the loop. It finds nothing if a `break` has called `leave`. */
  end(): void {
    if (this.subject === undefined) return;
    this.finish(this.bound, this.end);
    this.leave();
  }

  private stepTo(index: number): void {
    const { contents } = this;
    if (!(isInteger(index) && index >= 0)) return this.finish(this.bound, this.step);
    this.advance(index, this.bound, this.step);
    this.see(index, contents && peek(contents, index));
  }
}
