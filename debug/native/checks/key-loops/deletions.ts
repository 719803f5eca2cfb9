import type { SiteLabel } from '../../../reports/trace.js';
import { SafeWeakMap } from '../../support/safe-maps.js';
import type { Kind } from './collections.js';
import { KeyTable } from './key-table.js';

/** How many more keys than a collection had are remembered. */
export const SPARE_ROOM = 1024;

interface Deletion {
  readonly time: number;
  readonly site: SiteLabel;
}

/**
 * What was deleted from one collection while loops ran over it. Loops read it, and it knows none of
 * them, so one that is abandoned is ordinary garbage and costs each later deletion O(1).
 */
export class Deletions {
  /** Counts the deletions. */
  time = 0;
  runningLoops = 0;
  private recent: KeyTable<Deletion> | undefined = undefined;
  private older: KeyTable<Deletion> | undefined = undefined;
  private clearing: Deletion | undefined = undefined;

  constructor(
    private readonly collection: object,
    private readonly kind: Kind,
  ) {}

  noteKey(key: unknown, site: SiteLabel): void {
    const { collection, kind } = this;
    if (!kind.has(collection, key)) return;
    if (this.recent === undefined || this.recent.isFull) {
      this.older = this.recent;
      this.recent = new KeyTable(kind.sizeOf(collection) + SPARE_ROOM);
    }
    this.recent.set(key, { time: ++this.time, site });
  }

  noteClear(site: SiteLabel): void {
    this.clearing = { time: ++this.time, site };
  }

  /** Where `key` was last deleted, if that was after `time`. */
  siteSince(time: number, key: unknown): SiteLabel | undefined {
    const deletion = this.recent?.get(key) ?? this.older?.get(key);
    if (deletion && deletion.time > time) return deletion.site;
    return this.clearing && this.clearing.time > time ? this.clearing.site : undefined;
  }

  leave(): void {
    runningLoops--;
    if (--this.runningLoops === 0) this.recent = this.older = undefined;
  }
}

const logs = new SafeWeakMap<object, Deletions>();
let runningLoops = 0;

/** The log that a starting loop is to read, and to `leave` at its end. */
export function enterLoop(collection: object, kind: Kind): Deletions {
  let log = logs.get(collection);
  if (log === undefined) logs.set(collection, (log = new Deletions(collection, kind)));
  log.runningLoops++;
  runningLoops++;
  return log;
}

/** Nothing, unless a loop over `collection` is running. */
export function deletionsFrom(collection: unknown): Deletions | undefined {
  const log = runningLoops > 0 ? logs.get(collection as object) : undefined;
  return log?.runningLoops ? log : undefined;
}
