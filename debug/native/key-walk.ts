import { currentMode } from '../reports/settings.js';
import { reportAt } from '../reports/report.js';
import type { Entry, SiteLabel } from '../reports/trace.js';
import { keyRepeats } from './native-problems.js';
import { MAP, SET, type Methods } from './natives.js';

export type Collection = Map<unknown, unknown> | Set<unknown>;

const walks = new WeakMap<Collection, KeyWalk[]>();
let runningWalks = 0;

/** A tag is enough to choose: each use also checks that the method is the native one. */
export function nativesOf(value: unknown): Methods | undefined {
  return value instanceof Map ? MAP : value instanceof Set ? SET : undefined;
}

export function walksOver(collection: unknown): KeyWalk[] | undefined {
  return runningWalks > 0 ? walks.get(collection as Collection) : undefined;
}

/** One pass over a `Map` or `Set`, which looks out for a key that comes round again. */
export class KeyWalk {
  private readonly visited: unknown[] = [];
  /** `visited` as a set, built only once a repeat is possible. */
  private seen: Set<unknown> | undefined = undefined;
  private deletions: Map<unknown, SiteLabel> | undefined = undefined;
  private clearedAt: SiteLabel | undefined = undefined;
  private readonly initialSize: number;
  private steps = 0;
  private key: unknown = undefined;
  /** How many keys were gone by the end of their own step. */
  private consumed = 0;
  private isRunning = true;

  constructor(
    private readonly collection: Collection,
    private readonly natives: Methods,
    private readonly site: SiteLabel,
  ) {
    this.initialSize = Reflect.get(
      natives === MAP ? Map.prototype : Set.prototype,
      'size',
      collection,
    );
    const others = walks.get(collection);
    if (others) others.push(this);
    else walks.set(collection, [this]);
    runningWalks++;
  }

  deleting(key: unknown, site: SiteLabel): void {
    if (this.natives.has.call(this.collection, key)) (this.deletions ??= new Map()).set(key, site);
  }

  clearing(site: SiteLabel): void {
    this.clearedAt = site;
  }

  step(key: unknown, entry: Entry): void {
    if (
      this.deletions === undefined &&
      this.clearedAt === undefined &&
      this.steps < this.initialSize
    ) {
      this.visited.push(key);
    } else {
      this.stepWarily(key, entry);
    }
    this.steps++;
    this.key = key;
  }

  end(): void {
    if (!this.isRunning) return;
    this.isRunning = false;
    runningWalks--;
    const all = walks.get(this.collection)!;
    if (all.at(-1) === this) all.pop();
    else all.splice(all.indexOf(this), 1);
  }

  private stepWarily(key: unknown, entry: Entry): void {
    const { collection, natives } = this;
    if (!this.isRunning) return;
    if (this.seen === undefined) {
      this.seen = new Set(this.visited);
      this.consumed = this.visited
        .slice(0, -1)
        .filter((old) => !natives.has.call(collection, old)).length;
    }
    if (this.steps > 0 && !natives.has.call(collection, this.key)) this.consumed++;
    const mode = currentMode();
    // A loop that takes most keys out as it goes is a worklist, where coming round again is the point.
    const isWorklist = 2 * this.consumed >= this.steps && mode !== 'pedantic';
    if (!this.seen.has(key)) return void this.seen.add(key);
    if (isWorklist || mode === 'assertions') return;
    this.end();
    const deletion = this.deletions?.get(key) ?? this.clearedAt;
    reportAt(this.site, keyRepeats(natives === MAP ? 'Map' : 'Set', key, deletion), entry);
  }
}
