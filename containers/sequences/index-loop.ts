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
    const { store, position } = this;
    const index = position - store.origin;
    let done = true;
    let value: T | undefined;
    if (index >= 0 && index < store.size) {
      done = false;
      value = store.get(index);
      this.position = position + this.direction;
    } else {
      this.position = -1;
    }
    // One object literal for both outcomes lets V8 do without the allocation.
    return { done, value } as IteratorResult<T>;
  }
}
