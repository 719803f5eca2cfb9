import { Loop, type Direction } from '../loop.js';
import { read, type LinkedStore, type View } from './linked-store.js';

/** A release `for…of` over a container of nodes. */
export class NodeLoop<T> extends Loop<T> {
  /** The node that was yielded last. */
  protected node: unknown;
  protected done = false;

  constructor(
    private readonly store: LinkedStore,
    private readonly direction: Direction = 1,
    private readonly view: View = store.view,
  ) {
    super();
    this.node = store.end;
  }

  next(): IteratorResult<T> {
    const { store } = this;
    if (!this.done) {
      this.node = this.direction > 0 ? store.next(this.node) : store.prev(this.node);
      this.done = !store.holds(this.node);
    }
    const { done } = this;
    return {
      done,
      value: done ? undefined : read(store, this.node, this.view),
    } as IteratorResult<T>;
  }
}
