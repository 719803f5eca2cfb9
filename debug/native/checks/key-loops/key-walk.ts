import { reportAt } from '../../../reports/report.js';
import { currentMode } from '../../../reports/settings.js';
import type { Entry, SiteLabel } from '../../../reports/trace.js';
import { isObject } from '../../support/values.js';
import type { Kind } from './collections.js';
import { enterLoop, SPARE_ROOM, type Deletions } from './deletions.js';
import { isSmall, KeyTable } from './key-table.js';
import { keyRepeats } from './wording.js';
import { isPedanticAt } from '../../support/strictness.js';

/** One pass over a `Map` or `Set`, which looks out for a key that comes round again. */
export class KeyWalk {
  private readonly initialSize: number;
  private readonly deletions: Deletions;
  private readonly startTime: number;
  private readonly seen: KeyTable<true>;
  /** Primitives that are not in `seen` yet. A list is far cheaper, and most loops need no more. */
  private unsorted: unknown[] | undefined = [];
  private steps = 0;
  private key: unknown = undefined;
  /** How many keys were gone by the end of their own step. */
  private consumed = 0;
  private isRunning = true;

  /** A loop that `isDoubted` may not be the collection's own, so only a seen deletion counts. */
  constructor(
    private readonly collection: object,
    private readonly kind: Kind,
    private readonly site: SiteLabel,
    private readonly isDoubted = false,
  ) {
    this.initialSize = kind.sizeOf(collection);
    this.seen = new KeyTable(this.initialSize + SPARE_ROOM);
    this.deletions = enterLoop(collection, kind);
    this.startTime = this.deletions.time;
  }

  step(key: unknown, entry: Entry): void {
    const { unsorted } = this;
    if (this.steps > 0 && !this.kind.has(this.collection, this.key)) this.consumed++;
    if (!unsorted || this.deletions.time > this.startTime || this.steps >= this.initialSize)
      this.stepWarily(key, entry);
    else if (isObject(key)) this.seen.set(key, true);
    else if (isSmall(key)) unsorted[unsorted.length] = key;
    this.steps++;
    this.key = key;
  }

  end(): void {
    if (this.isRunning) this.deletions.leave();
    this.isRunning = false;
    this.key = undefined;
  }

  private stepWarily(key: unknown, entry: Entry): void {
    const { seen, unsorted } = this;
    if (!this.isRunning) return;
    for (let index = 0; unsorted && index < unsorted.length; index++)
      seen.set(unsorted[index], true);
    this.unsorted = undefined;
    if (!seen.get(key)) return seen.set(key, true);
    // A loop that takes most keys out as it goes is a worklist, where coming round again is the point.
    const isWorklist = 2 * this.consumed >= this.steps && !isPedanticAt(this.site);
    if (isWorklist || currentMode() === 'assertions') return;
    const deletion = this.deletions.siteSince(this.startTime, key);
    this.end();
    if (deletion || !this.isDoubted)
      reportAt(this.site, keyRepeats(this.kind.name, key, deletion), entry);
  }
}
