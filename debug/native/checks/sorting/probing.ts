// To probe a comparator is to ask it questions that the sort did not. Nobody must be able to tell.
import { host } from '../../../reports/host.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { rawTextOf, withoutEdits } from '../../support/function-text.js';
import { matchOf, type Method } from '../../support/intrinsics.js';
import { SafeMap } from '../../support/safe-maps.js';
import { runsHiddenCode } from './hidden-code.js';
import { isPedanticAt } from '../../support/strictness.js';

/** What the transform saw of a comparator with no side effects. It is a comment in the parameters. */
export interface PurityMark {
  /** The properties that it reads, or nothing if it computes a name. */
  readonly reads?: readonly string[];
  /** It reads objects other than the elements, which might have getters. */
  readonly readsOthers?: boolean;
  /** Coverage is being counted, so only a copy may be asked. */
  readonly needsCopy?: boolean;
}

export const PURITY_MARK = '/*pure';

const MARK = /^[^(]*\( \/\*<sc\*\/\/\*pure(.*?)\*\//;
const PLANS_KEPT = 1000;

export interface Plan {
  /** The function to probe, if probing these elements is harmless. */
  comparatorFor(elements: unknown[], sawNaN: boolean): Method | undefined;
}

interface Marked extends PurityMark {
  readonly copy: Method | undefined;
}

/** By text, since a comparator is mostly a new closure for each sort. */
const marks = new SafeMap<string, Marked>();

function copyFunction(text: string): Method | undefined {
  try {
    return new Function(`return ${withoutEdits(text)}`)();
  } catch {
    return undefined;
  }
}

function markOf(compare: Method): Marked | undefined {
  const text = rawTextOf(compare);
  const json = matchOf(MARK, text)?.[1];
  if (json === undefined || marks.has(text)) return marks.get(text);
  if (marks.size >= PLANS_KEPT) marks.clear();
  return host.shielded(() => {
    const mark: PurityMark = JSON.parse(json);
    const marked = { ...mark, copy: mark.needsCopy ? copyFunction(text) : undefined };
    marks.set(text, marked);
    return marked;
  });
}

export function planProbe(compare: Method, site: SiteLabel): Plan | undefined {
  if (isPedanticAt(site)) return { comparatorFor: () => compare };
  const mark = markOf(compare);
  if (!mark) return undefined;
  // Listing a reactive object's keys subscribes to them, and not every platform can tell one.
  const isDoubtful = mark.readsOthers || (!mark.reads && !host.isProxy);
  return {
    comparatorFor(elements, sawNaN) {
      if ((isDoubtful && !sawNaN) || runsHiddenCode(elements, mark.reads)) return undefined;
      return mark.needsCopy ? mark.copy : compare;
    },
  };
}
