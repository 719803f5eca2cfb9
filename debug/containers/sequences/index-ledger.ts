import type { Indexed } from '../../../containers/sequences/indexed-store.js';
import type { Checker } from '../base/checker.js';
import type { Mutation } from '../base/mutation.js';
import type { ElementRule } from './element-rules.js';
import { PositionMarks } from './position-marks.js';
import { LiveRun, UNBOUNDED, type Stamp } from './live-run.js';
import type { WriteLog } from './write-log.js';

/** Never shrinks: what the iterators of `assertions` mode carry. */
export const UNTRACKED: Stamp = /* @__PURE__ */ new LiveRun(0).stamp;

/**
 * Which iterators of a store are alive, without a list of them. It goes with the store in a swap,
 * and that is how iterators follow their elements.
 */
export class IndexLedger<T> {
  /** Adjacent runs from position 0 up. The next one opens where the last was cut. */
  private readonly runs: LiveRun[] = [];
  private recent: LiveRun | undefined = undefined;
  readonly marks = new PositionMarks();
  /** `end()` has a run to itself, since it dies when the elements' iterators do not. */
  private end: LiveRun | undefined = undefined;
  private endHandedOut = false;
  /** The stamp of `end()`, while handing it out again needs no check. */
  readyEnd: Stamp | undefined = undefined;
  private runningLoops = 0;
  /** Lasts as long as the elements stay where they are. Started by the first span. */
  private storage: LiveRun | undefined = undefined;
  /** Started by the first binary search. */
  writes: WriteLog | undefined = undefined;
  /** Then no stamp vouches for an element, since the arena tells no one of a reset. */
  readonly isInArena: boolean;

  constructor(
    readonly store: Indexed<T>,
    public checker: Checker,
    readonly elementRule: ElementRule | undefined,
  ) {
    this.isInArena = checker.arena !== undefined;
  }

  /** The stamp for an iterator that is about to be handed out. */
  stampAt(index: number): Stamp {
    if (!this.checker.tracksIterators) return UNTRACKED;
    if (!(index >= 0 && index < this.store.size)) return this.stampAtEnd();

    const position = this.store.origin + index;
    this.marks.mark(position);
    const recent = this.recent;
    return (recent !== undefined && recent.covers(position) ? recent : this.runAt(position)).stamp;
  }

  stampAtEnd(): Stamp {
    if (!this.checker.tracksIterators) return UNTRACKED;
    this.endHandedOut = true;
    return (this.end ??= new LiveRun(0)).stamp;
  }

  /** The stamp of `end()`, for a loop. It counts as handed out only until `leaveLoop`. */
  enterLoop(): Stamp {
    if (!this.checker.tracksIterators) return UNTRACKED;
    this.runningLoops++;
    return (this.end ??= new LiveRun(0)).stamp;
  }

  /** The stamp for a span. Only `invalidateAll` ends it. */
  lendStorage(): Stamp {
    return this.checker.tracksIterators ? (this.storage ??= new LiveRun(0)).stamp : UNTRACKED;
  }

  leaveLoop(stamp: Stamp): void {
    if (stamp.run === this.end) this.runningLoops--;
  }

  /** False if it is certain that no iterator stands at `position` or after it. */
  reaches(position: number): boolean {
    return this.end !== undefined || this.marks.reach(position);
  }

  /** Whether `invalidateAll` has nothing to do, not even a run to drop whose front was cut. */
  get isBlank(): boolean {
    return this.end === undefined && this.runs.length === 0;
  }

  invalidateEnd(mutation: Mutation): void {
    this.readyEnd = undefined;
    if (this.end === undefined) return;
    if (this.endHandedOut || this.runningLoops > 0) this.checker.witness(mutation);
    this.end.close(mutation);
    this.end = undefined;
    this.endHandedOut = false;
    this.runningLoops = 0;
  }

  invalidateFrom(position: number, mutation: Mutation): void {
    this.invalidateEnd(mutation);
    if (position > 0 ? this.marks.clear(position, UNBOUNDED) : this.marks.clearAll())
      this.checker.witness(mutation);
    else if (position > 0) return;
    const runs = this.runs;
    while (runs.length > 0 && !(runs.at(-1)!.start < position)) runs.pop()!.close(mutation);
    const last = runs.at(-1);
    if (last && last.limit > position) last.shrinkTo(last.start, position, mutation);
    this.recent = undefined;
  }

  /** After a deque has lost `count` elements at its front, and has some left. */
  invalidateFront(count: number, mutation: Mutation): void {
    const { origin } = this.store;
    // A loop holds the run of `end()`, and learns from this cut whether its own position went.
    this.end?.shrinkTo(origin, UNBOUNDED, mutation);
    const wasMarked = this.marks.clearFront(origin - count, origin);
    if (wasMarked || this.runningLoops > 0) this.checker.witness(mutation);
    // Only growth opens a second run, and in a deque that ends them all.
    if (wasMarked) this.runs[0]?.shrinkTo(origin, this.runs[0].limit, mutation);
  }

  invalidateAll(mutation: Mutation): void {
    this.invalidateFrom(0, mutation);
    this.storage?.close(this.checker.witness(mutation));
    this.storage = undefined;
  }

  private runAt(position: number): LiveRun {
    const runs = this.runs;
    const covered = runs.at(-1)?.limit ?? 0;
    if (position >= covered) runs.push(new LiveRun(covered));
    let high = runs.length - 1;
    for (let low = position >= runs[high].start ? high : 0; low < high;) {
      const middle = (low + high) >>> 1;
      if (position < runs[middle].limit) high = middle;
      else low = middle + 1;
    }
    return (this.recent = runs[high]);
  }
}
