import type { Effect } from '../base/mutation.js';

/** A write that one search could live with may break the next, so the latest stay under watch. */
const REMEMBERED = 2;

/**
 * Where a sequence was written since its last binary search. Looking there is enough for the next
 * one, and each write pays for its own look.
 */
export class WriteLog {
  /** Indices plus `offset`, which spares a change at the front from renumbering them. */
  private places: number[] = [];
  private offset = 0;
  private effort = 0;

  constructor(private readonly store: { readonly size: number }) {}

  /** Whether so much has changed that a look at all elements is paid for. */
  private isOverrun = false;

  wrote(index: number, count: number): void {
    if (!this.spend(4 * count)) return;
    for (let n = 0; n < count; n++) this.places.push(index + n + this.offset);
  }

  changed(effect: Effect, index: number, count: number): void {
    if (effect === 'inserted') {
      if (index + count < this.store.size) this.renumber(index, count);
      this.wrote(index, count);
    } else if (effect === 'erased') {
      if (index < this.store.size) this.renumber(index, -count);
    } else if (effect !== 'reserved') {
      this.spend(Infinity);
    }
  }

  /** The indices to look at, or `undefined` for all of them. */
  take(): readonly number[] | undefined {
    if (this.effort === 0 && this.offset === 0 && !this.isOverrun) return this.places;
    const indices = this.isOverrun ? undefined : this.places.map((place) => place - this.offset);
    this.places = indices?.slice(-REMEMBERED) ?? [];
    this.offset = this.effort = 0;
    this.isOverrun = false;
    return indices;
  }

  private renumber(index: number, change: number): void {
    const { places, offset } = this;
    if (index === 0) this.offset -= change;
    else if (this.spend(places.length)) {
      this.places = places.map((place) => (place - offset < index ? place : place + change));
    }
  }

  private spend(effort: number): boolean {
    if (this.isOverrun) return false;
    this.effort += effort;
    this.isOverrun = !(this.effort <= this.store.size);
    if (this.isOverrun) this.places = [];
    return !this.isOverrun;
  }
}
