// Where a comparator was written. A function does not tell, so there are two ways to find out.
import type { Site } from '../../containers/violation-error.js';
import { host } from '../reports/host.js';
import type { Problem } from '../reports/problem.js';
import { captureTrace, framesOf, isUsers, keyOf, siteOf, type Trace } from '../reports/trace.js';

type Compare = (a: never, b: never) => unknown;

/** The transform puts this comment, with a site, into each function that might be a comparator. */
export const SITE_MARK = '/*at ';

/** As an argument, asks any copy of our `toString` for the text that really runs. */
export const RAW_TEXT = Symbol.for('safe-containers.raw-text');

/** The first mark of the function itself, and not of one inside it. */
const MARK = /^(?:[^(=]*\(|[\w$]+) \/\*<sc\*\/(?:\/\*pure[^/]*\*\/)?\/\*at (".*?")\*\//;

function markedSite(compare: Compare): Site | undefined {
  const text: string = Reflect.apply(Function.prototype.toString, compare, [RAW_TEXT]);
  const label = MARK.exec(text)?.[1];
  return label ? siteOf({ label: JSON.parse(label) }) : undefined;
}

/** Calls it with a value that stops it at the first touch, and sees where that was. */
function touchedSite(compare: Compare): Site | undefined {
  let touch: Trace | undefined;
  let isAsking = true;
  const get = (): undefined => {
    if (!isAsking) return undefined;
    touch ??= captureTrace(get, 20);
    throw new TypeError('safe-containers is looking for this comparator');
  };
  const bait = new Proxy({}, { get }) as never;
  try {
    // An async one rejects.
    const answer = compare(bait, bait);
    if (answer instanceof Promise) answer.catch(() => {});
  } catch {
    // As intended.
  }
  isAsking = false;
  const [below] = framesOf(captureTrace(touchedSite, 1));
  const frames = touch && below ? framesOf(touch) : [];
  // Above our caller's frame is this function's, and above that the comparator's.
  const frame = frames[frames.findIndex((other) => keyOf(other) === keyOf(below)) - 2];
  return frame && isUsers(frame) ? host.locate(frame) : undefined;
}

/** Adds the comparator's line to a report. `mayCall` allows one more call of it. */
export function withComparator(problem: Problem, compare: Compare, mayCall: boolean): Problem {
  const findComparator = (): Site | undefined =>
    markedSite(compare) ?? (mayCall ? touchedSite(compare) : undefined);
  return { ...problem, findComparator };
}
