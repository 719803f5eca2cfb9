import { AllocationError, NewAllocator } from '../../src/entries/release.js';

/** An allocator that knows its live blocks, has a `limit`, and fails while `isFull` is set. */
export class TestAllocator extends NewAllocator {
  readonly live = new Map();
  isFull = false;

  constructor(private readonly limit = Infinity) {
    super();
  }

  override allocate(kind, count) {
    if (this.isFull) throw new AllocationError('full');
    const block = super.allocate(kind, count);
    this.live.set(block, count);
    return block;
  }

  override deallocate(block, count) {
    if (this.live.get(block) !== count) throw new Error('not a live block of that count');
    this.live.delete(block);
  }

  override maxSize(kind) {
    return Math.min(this.limit, super.maxSize(kind));
  }
}

/** Yields `items`, then throws "broken". */
export function* breakingAfter<T>(items: Iterable<T>): Iterable<T> {
  yield* items;
  throw new Error('broken');
}

export function* endless<T>(item: T): Iterable<T> {
  for (;;) yield item;
}
