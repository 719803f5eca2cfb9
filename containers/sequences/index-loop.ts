import { Loop, type Direction } from '../loop.js';
import type { IndexedStore } from './indexed-store.js';

/** A release `for…of` over a sequence with random access. */
export class IndexLoop<T> extends Loop<T> {
  private index: number;

  constructor(
    private readonly store: IndexedStore<T>,
    private readonly direction: Direction,
  ) {
    super();
    this.index = direction > 0 ? 0 : store.size - 1;
  }

  next(): IteratorResult<T> {
    const index = this.index;
    const done = index < 0 || index >= this.store.size;
    this.index = done ? -1 : index + this.direction;
    // One object literal for both outcomes lets V8 do without the allocation.
    return { done, value: done ? undefined : this.store.get(index) } as IteratorResult<T>;
  }
}
