/** A free range, on the list of those whose size has the same highest bit. */
interface FreeRange {
  readonly start: number;
  readonly size: number;
  next: FreeRange | undefined;
  previous: FreeRange | undefined;
}

function binOf(size: number): number {
  return 31 - Math.clz32(Math.min(size, 0xffffffff));
}

/**
 * The free bytes of a heap; neighbours coalesce. Nothing is kept in the heap itself, so no overrun
 * can damage this.
 */
export class FreeRanges {
  private readonly bins = new Array<FreeRange | undefined>(32).fill(undefined);
  private readonly byStart = new Map<number, FreeRange>();
  private readonly byEnd = new Map<number, FreeRange>();

  /** The address of `size` bytes, if there are that many in a row. */
  take(size: number): number | undefined {
    const range = this.findFit(size);
    if (!range) return undefined;
    this.remove(range);
    if (range.size > size) this.add(range.start + size, range.size - size);
    return range.start;
  }

  give(start: number, size: number): void {
    if (size <= 0) return;
    const before = this.byEnd.get(start);
    const after = this.byStart.get(start + size);
    if (before) this.remove(before);
    if (after) this.remove(after);
    this.add(before?.start ?? start, (before?.size ?? 0) + size + (after?.size ?? 0));
  }

  /** How many free bytes lie just below `address`. */
  freeBelow(address: number): number {
    return this.byEnd.get(address)?.size ?? 0;
  }

  /** O(1), unless only a range of the request's own bin could fit. */
  private findFit(size: number): FreeRange | undefined {
    const bin = binOf(size);
    let range = this.bins[bin];
    if (range && range.size >= size) return range;
    for (let larger = bin + 1; larger < 32; larger++)
      if (this.bins[larger]) return this.bins[larger];
    while (range && range.size < size) range = range.next;
    return range;
  }

  private add(start: number, size: number): void {
    const next = this.bins[binOf(size)];
    const range: FreeRange = { start, size, next, previous: undefined };
    if (next) next.previous = range;
    this.bins[binOf(size)] = range;
    this.byStart.set(start, range);
    this.byEnd.set(start + size, range);
  }

  private remove({ start, size, next, previous }: FreeRange): void {
    if (previous) previous.next = next;
    else this.bins[binOf(size)] = next;
    if (next) next.previous = previous;
    this.byStart.delete(start);
    this.byEnd.delete(start + size);
  }
}
