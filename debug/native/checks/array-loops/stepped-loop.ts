import type { SiteLabel } from '../../../reports/trace.js';
import { ListWalk } from './list-walk.js';

/**
 * A `while`, or a closure that keeps an index. Its index may change anywhere, so its reads are its
 * steps. One that does not read the very next index has moved on purpose.
 */
export class SteppedLoop extends ListWalk {
  private lastBound = 0;

  constructor(site: SiteLabel) {
    super(site);
  }

  read(element: unknown, index: number): void {
    if (index === this.cursor + 1 && index > 0) this.advance(index, Infinity, calls.readStep);
    this.see(index, element);
  }

  /** The last element may be the one that is skipped. */
  bound(bound: number, index: number): void {
    if (index >= bound && index < this.lastBound && index === this.cursor + 1)
      this.advance(index, bound, calls.stepBound);
    this.lastBound = bound;
  }

  protected override turnTo(subject: unknown): void {
    super.turnTo(subject);
    this.cursor = -1;
  }
}

/** The loop's variable comes last in each, as the first mention to run is the one that fills it. */
export const calls = {
  steppedLoop: (loop: SteppedLoop | undefined, site: SiteLabel): SteppedLoop =>
    loop ?? new SteppedLoop(site),
  stepOver: <T>(subject: T, loop: SteppedLoop): T => loop.over(subject),
  /** `counter` has passed the index by `lead`, as it has after `a[i++]`. */
  readStep<T>(element: T, counter: unknown, lead: number, loop: SteppedLoop): T {
    if (typeof counter === 'number') loop.read(element, counter - lead);
    return element;
  },
  stepBound<T>(bound: T, counter: unknown, loop: SteppedLoop): T {
    if (typeof bound === 'number' && typeof counter === 'number') loop.bound(bound, counter);
    return bound;
  },
  leaveUnless<T>(goesOn: T, loop: SteppedLoop | undefined): T {
    if (!goesOn) loop?.leave();
    return goesOn;
  },
};
