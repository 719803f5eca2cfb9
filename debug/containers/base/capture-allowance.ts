// Under `trace: 'auto'`, when a container has had its share of stack captures.
import { framesOf, keyOf, type Trace } from '../../reports/trace.js';

const EXACT_CAPTURES = 300;
/** The capture whose site stands for the code that works on a container. */
const TELLING_CAPTURE = 2;
/** Code that has used up so many containers' shares will do the same with the next. */
const BUSY_CONTAINERS = 20;

/** By site. */
const busyContainers = new Map<string, number>();
let isAnySiteBusy = false;

/** Unlike `siteKey`, it reads no source map, which a program with no violation should never load. */
function siteKeyOf(trace: Trace): string {
  const [frame] = framesOf(trace);
  return frame ? keyOf(frame) : '';
}

export class CaptureAllowance {
  private captures = 0;
  private telling: Trace = {};

  /** Counts a capture, and tells whether it was the last. */
  endsWith(trace: Trace): boolean {
    if (++this.captures === TELLING_CAPTURE) {
      this.telling = trace;
      return isAnySiteBusy && busyContainers.get(siteKeyOf(trace))! >= BUSY_CONTAINERS;
    }
    if (this.captures < EXACT_CAPTURES) return false;
    const site = siteKeyOf(this.telling);
    const count = (busyContainers.get(site) ?? 0) + 1;
    busyContainers.set(site, count);
    isAnySiteBusy ||= count >= BUSY_CONTAINERS;
    return true;
  }
}
