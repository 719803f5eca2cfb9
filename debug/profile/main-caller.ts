import type { Site } from '../../containers/violation-error.js';
import { callersOf, traceCallers } from '../reports/callers.js';
import { host } from '../reports/host.js';
import { framesOf, isUsers, keyOf, siteOf, type SiteLabel } from '../reports/trace.js';

const FRAMES_COMPARED = 6;
const CANDIDATES = 4;

interface Candidate {
  readonly used: Site;
  readonly caller: Site | undefined;
  weight: number;
}

/** Finds, from a few weighted samples of the stack, the path that most of a site's work came by. */
export class MainCaller {
  private readonly candidates = new Map<string, Candidate>();

  /** Without a `label`, the site is the innermost line of the user's. No frame is kept, as one holds its receiver. */
  sample(weight: number, label?: SiteLabel): void {
    const stack = traceCallers(this.sample);
    host.shielded(() => {
      const { candidates } = this;
      const frames = framesOf(stack).filter(isUsers);
      const key = frames.slice(0, FRAMES_COMPARED).map(keyOf).join();
      if (!candidates.has(key)) {
        const site = siteOf(label ? { label } : stack);
        if (candidates.size >= CANDIDATES) candidates.delete(this.ranked().at(-1)![0]);
        candidates.set(key, { used: site, caller: callersOf(stack, site)[0], weight: 0 });
      }
      candidates.get(key)!.weight += weight;
    });
  }

  get main(): Candidate | undefined {
    return this.ranked()[0]?.[1];
  }

  private ranked(): [string, Candidate][] {
    return [...this.candidates].sort(([, a], [, b]) => b.weight - a.weight);
  }
}
