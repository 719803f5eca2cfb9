import { Loop, type Direction } from '../loop.js';
import type { Indexed } from './indexed-store.js';

/** A release `for…of` over a sequence with random access. */
export class IndexLoop<T> extends Loop<T> {
  /** Of the element that comes next. */
  protected position: number;

  constructor(
    private readonly store: Indexed<T>,
    protected readonly direction: Direction,
  ) {
    super();
    this.position = store.origin + (direction > 0 ? 0 : store.size - 1);
  }

  next(): IteratorResult<T> {
    const index = this.position - this.store.origin;
    const done = index < 0 || index >= this.store.size;
    this.position = done ? -1 : this.position + this.direction;
    // One object literal for both outcomes lets V8 do without the allocation.
    return { done, value: done ? undefined : this.store.get(index) } as IteratorResult<T>;
  }
}
