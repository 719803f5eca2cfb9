import { reportAt } from '../../../reports/report.js';
import { currentMode } from '../../../reports/settings.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { contentsOf } from '../../support/reactive-arrays.js';
import { liveKindOf } from '../live-lists/kinds.js';
import { clock, editsSince } from './array-edits.js';
import { loopDrains } from './wording.js';

/** `for (…; i < list.length; i++)` that never reads `list[i]`, and may take an element on each pass. */
export class DrainLoop {
  private subject: unknown = undefined;
  private firstSubject: unknown = undefined;
  private isSuspect = true;
  private index = -1;
  private firstBound = -1;
  private lastBound = 0;
  private time = 0;
  private removal: SiteLabel | undefined = undefined;

  /** A body that `usesIndex` may be pairing the two ends of the list, and meet in the middle. */
  constructor(
    private readonly site: SiteLabel,
    private readonly usesIndex: boolean,
  ) {}

  /** The test becomes `i < bound(over(list).length, i)`. */
  over<T>(subject: T): T {
    if (this.isSuspect) this.subject = subject;
    return subject;
  }

  bound(bound: number, index: number): number {
    if (this.isSuspect) this.step(bound, index);
    return bound;
  }

  leave(): void {
    this.isSuspect = false;
    this.subject = this.firstSubject = undefined;
  }

  private step(bound: number, index: number): void {
    if (typeof bound !== 'number' || typeof index !== 'number') return this.leave();
    if (this.firstBound < 0) {
      this.firstBound = bound;
      this.firstSubject = this.subject;
    } else if (index !== this.index + 1 || !this.tookOne(bound)) {
      return this.leave();
    }
    this.index = index;
    this.lastBound = bound;
    this.time = clock.now;
    if (index < bound) return;
    this.leave();
    if (bound > 0 && index < this.firstBound && currentMode() !== 'assertions')
      reportAt(this.site, loopDrains(bound, this.removal), this.bound);
  }

  private tookOne(bound: number): boolean {
    const { subject } = this;
    const hasShrunk = bound === this.lastBound - 1;
    if (subject !== this.firstSubject || !(hasShrunk || clock.lastEdit > this.time)) return false;
    const contents = contentsOf(subject);
    const edit = contents && editsSince(contents, this.time)?.first;
    if (edit && edit.removed === 1 && edit.inserted === 0 && edit.start <= this.index) {
      this.removal ??= edit.site;
      return true;
    }
    return hasShrunk && (contents ? !this.usesIndex : liveKindOf(subject) !== undefined);
  }
}
