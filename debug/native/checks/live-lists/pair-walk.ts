import { reportAt } from '../../../reports/report.js';
import { currentMode } from '../../../reports/settings.js';
import type { Entry, SiteLabel } from '../../../reports/trace.js';
import type { Follower } from '../../support/followed-iterator.js';
import { callWith, max } from '../../support/intrinsics.js';
import { SafeWeakMap } from '../../support/safe-maps.js';
import type { View } from '../../support/values.js';
import { liveKindOf, type LiveKind } from './kinds.js';
import { liveListRepeats, liveListSkips } from './wording.js';

const latestWalks = new SafeWeakMap<object, PairWalk>();
let isAnyWalked = false;
/** A list that is written in JavaScript may be instrumented, and loop over itself to answer us. */
let isListing = false;

function countIn(items: unknown[], end: number, wanted: unknown): number {
  let count = 0;
  for (let index = 0; index < end && index < items.length; index++)
    if (items[index] === wanted) count++;
  return count;
}

/**
 * One pass over `URLSearchParams`, `FormData` or `Headers`. They have no indices, so the list is
 * copied at the start, and again only when the loop gets something else than the copy foretold.
 */
export class PairWalk implements Follower {
  private expected: unknown[];
  private readonly visited: unknown[] = [];
  /** The latest edit since the last step. */
  mover: SiteLabel | undefined = undefined;

  constructor(
    private readonly list: object,
    private readonly kind: LiveKind,
    private readonly view: View,
    private readonly site: SiteLabel,
  ) {
    this.expected = this.items();
    latestWalks.set(list, this);
    isAnyWalked = true;
  }

  step({ done, value }: IteratorResult<unknown>, entry: Entry): void {
    if (done) this.end(entry);
    else this.visit(this.view === 'entries' ? (value as unknown[])[0] : value, entry);
  }

  visit(item: unknown, entry: Entry): void {
    const { visited } = this;
    if (this.mover !== undefined || item !== this.expected[visited.length]) this.judge(entry);
    visited[visited.length] = item;
  }

  end(entry: Entry): void {
    if (this.visited.length < this.expected.length) this.judge(entry);
    this.expected = [];
  }

  private judge(entry: Entry): void {
    const { expected: before, visited, kind, mover } = this;
    const now = (this.expected = this.items());
    const index = visited.length;
    this.mover = undefined;
    if (index === 0 || currentMode() === 'assertions') return;
    // After one removal or many, the next in line is the first to slip behind the cursor.
    for (let ahead = index; ahead < before.length; ahead++) {
      const item = before[ahead];
      const behind = countIn(now, index, item);
      if (behind > countIn(visited, index, item) && now.length <= before.length + 1)
        return reportAt(this.site, liveListSkips(kind.name, item, mover), entry);
      if (countIn(now, now.length, item) > 0) break;
    }
    const last = visited[index - 1];
    const isPushedUp = now[index] === last && before[index] !== last && now[index - 1] !== last;
    if (isPushedUp && now.length > max(index, before.length))
      reportAt(this.site, liveListRepeats(kind.name, last, mover), entry);
  }

  private items(): unknown[] {
    const items: unknown[] = [];
    isListing = true;
    try {
      callWith(this.kind.eachPair, this.list, (value: unknown, name: unknown) => {
        items[items.length] = this.view === 'values' ? value : name;
      });
    } catch {
      // It only inherits from such a list.
    }
    isListing = false;
    return items;
  }
}

export function isPairList(value: unknown): boolean {
  return !isListing && liveKindOf(value)?.eachPair !== undefined;
}

export function pairWalkOf(list: object, view: View, site: SiteLabel): PairWalk {
  return new PairWalk(list, liveKindOf(list)!, view, site);
}

export function notePairEdit(list: unknown, site: SiteLabel): void {
  const walk = isAnyWalked ? latestWalks.get(list as object) : undefined;
  if (walk) walk.mover ??= site;
}
