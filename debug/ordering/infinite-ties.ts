import type { Comparator } from '../../containers/support/compare.js';

const DEPTH = 3;
const BREADTH = 16;

/** Looks through own data only, so that it runs no getter. */
function showsInfinity(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return value === Infinity || value === -Infinity;
  if (depth === 0) return false;
  const keys = Array.isArray(value) ? value.slice(0, BREADTH).keys() : Object.keys(value);
  const parts = [...keys].map((key) => Object.getOwnPropertyDescriptor(value, key)?.value);
  return parts.some((part) => showsInfinity(part, depth - 1));
}

/** Tells the NaN of `Infinity - Infinity`, which is a tie, from that of a NaN or a missing field. */
export class InfiniteTies<T> {
  /** An element with a finite priority. An infinite one is infinitely far from it, and a bad one gives NaN. */
  private finite: T[] = [];

  constructor(
    private readonly compare: Comparator<T>,
    private readonly elements: () => Iterable<T>,
  ) {}

  explains(a: T, b: T): boolean {
    if (!this.finite.some((peer) => this.isFinite(peer))) this.finite = this.findFinite(a, b);
    if (this.finite.length === 0) return showsInfinity(a, DEPTH) && showsInfinity(b, DEPTH);
    return [a, b].every((value) => !Number.isNaN(this.compare(value, this.finite[0])));
  }

  private findFinite(a: T, b: T): T[] {
    if (this.isFinite(a)) return [a];
    if (this.isFinite(b)) return [b];
    // Where all are infinite, a search on each tie would be in vain, and O(n).
    if (showsInfinity(a, DEPTH) && showsInfinity(b, DEPTH)) return [];
    for (const element of this.elements()) if (this.isFinite(element)) return [element];
    return [];
  }

  private isFinite(value: T): boolean {
    try {
      return !Number.isNaN(this.compare(value, value));
    } catch {
      // An element that has left its container may be past comparing.
      return false;
    }
  }
}
