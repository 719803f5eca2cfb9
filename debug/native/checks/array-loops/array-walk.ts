import { reportAt } from '../../../reports/report.js';
import { currentMode } from '../../../reports/settings.js';
import type { Entry, SiteLabel } from '../../../reports/trace.js';
import { hasOwn, is, max, min } from '../../support/intrinsics.js';
import { peek } from '../../support/values.js';
import { clock, editsSince, mayBeTouchedSince, type Edit } from './array-edits.js';
import { loopRepeats, loopSkips } from './wording.js';

const NO_ARRAY: unknown[] = [];
const NOTHING_LEFT = Infinity;

/** Where the visited and the unvisited elements have gone since the loop's last step. */
interface Shift {
  /** The first unvisited element. */
  pending: number;
  /** One past the last visited element. */
  visitedEnd: number;
  removal: SiteLabel | undefined;
  insertion: SiteLabel | undefined;
}

function applyEdit(shift: Shift, { start, removed, inserted, lengthBefore, site }: Edit): void {
  const end = start + removed;
  const growth = inserted - removed;
  if (shift.pending >= lengthBefore) shift.pending = NOTHING_LEFT;
  else if (start <= shift.pending) {
    if (start < shift.pending && growth < 0) shift.removal ??= site;
    shift.pending = end >= lengthBefore ? NOTHING_LEFT : max(shift.pending, end) + growth;
  }
  shift.visitedEnd = min(shift.visitedEnd, lengthBefore);
  if (start < shift.visitedEnd) {
    shift.visitedEnd = end < shift.visitedEnd ? shift.visitedEnd + growth : start;
    if (growth > 0) shift.insertion ??= site;
  }
}

/** One forward pass over an array. It reports harm, not mutation: an element missed or met twice. */
export class ArrayWalk {
  protected array: unknown[] = NO_ARRAY;
  /** The index that was visited last, and what was there. */
  protected cursor = -1;
  private element: unknown = undefined;
  private length = 0;
  private time = 0;
  private shift: Shift | undefined = undefined;

  constructor(protected readonly site: SiteLabel) {}

  visit(array: unknown[], index: number, element: unknown, length = array.length): void {
    this.array = array;
    this.cursor = index;
    this.element = element;
    this.length = length;
    this.time = ++clock.now;
    this.shift = undefined;
  }

  /** The loop goes on to `index`, or would if that were below `bound`. */
  advance(index: number, bound: number, entry: Entry, length = this.array.length): void {
    if (this.mayHaveMoved(length)) this.judge(index, bound, entry);
  }

  /** The loop ran up to a `bound` fixed at its start. What was appended since was never its to visit. */
  finish(bound: number, entry: Entry): void {
    if (this.cursor + 1 < bound) this.advance(bound, bound, entry);
  }

  /** The loop looks at its current index again, and so has seen whatever has moved there. */
  protected revisit(element: unknown): void {
    if (!this.mayHaveMoved(this.array.length)) {
      this.element = element;
      return;
    }
    const shift = this.currentShift();
    this.visit(this.array, this.cursor, element);
    if (shift === undefined) return;
    if (shift.pending === this.cursor) shift.pending++;
    this.shift = shift;
  }

  /** Lets go of the array and its element. */
  forget(): void {
    this.array = NO_ARRAY;
    this.length = 0;
    this.element = this.shift = undefined;
  }

  /** Since the last visit, given the array's `length` now. */
  protected mayHaveMoved(length: number): boolean {
    return clock.lastEdit > this.time || length !== this.length || this.shift !== undefined;
  }

  private judge(index: number, bound: number, entry: Entry): void {
    const { array, cursor, element, length } = this;
    const shift = this.currentShift();
    this.forget();
    if (shift === undefined || currentMode() === 'assertions') return;
    const { pending, visitedEnd, removal, insertion } = shift;
    // Code that is not instrumented may have undone the edit.
    const isInPlace = is(peek(array, cursor), element);
    if (pending < min(index, bound) && hasOwn(array, pending)) {
      if (array.length >= length && isInPlace) return;
      reportAt(this.site, loopSkips(peek(array, pending), removal), entry);
    } else if (index < min(visitedEnd, bound, array.length)) {
      if (array.length <= length && isInPlace) return;
      reportAt(this.site, loopRepeats(peek(array, index), insertion), entry);
    }
  }

  private currentShift(): Shift | undefined {
    if (this.array === NO_ARRAY) return undefined;
    const logged = clock.lastEdit > this.time ? editsSince(this.array, this.time) : undefined;
    if (!logged?.areAll)
      return logged || !this.shift ? this.inferShift(logged?.first.site) : this.shift;
    const next = this.cursor + 1;
    const shift = this.shift ?? {
      pending: next,
      visitedEnd: next,
      removal: undefined,
      insertion: undefined,
    };
    for (let edit: Edit | undefined = logged.first; edit; edit = edit.next) applyEdit(shift, edit);
    return shift;
  }

  /** With no log to go by: has a change of length moved the current element? */
  private inferShift(site: SiteLabel | undefined): Shift | undefined {
    const { array, cursor, element, length } = this;
    const growth = array.length - length;
    if (growth === 0 || mayBeTouchedSince(cursor, this.time)) return undefined;
    if (is(peek(array, cursor), element)) return undefined;
    if (growth > 0 ? !is(peek(array, cursor + growth), element) : cursor >= array.length)
      return undefined;
    // Removals only move elements down, so whatever is at the cursor now came from ahead of it.
    const pending = growth > 0 ? cursor + 1 + growth : cursor;
    return { pending, visitedEnd: pending, removal: site, insertion: site };
  }
}
