import { Loop, type Direction } from '../loop.js';
import { read, type LinkedStore, type View } from './linked-store.js';

/** A release `for…of` over a container of nodes. */
export class NodeLoop<T> extends Loop<T> {
  /** The node that was yielded last. */
  protected node: unknown;
  protected done = false;
  /** The key of `node`, where the store can go on from one. */
  private key: unknown = undefined;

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
      const { node } = this;
      this.node = this.direction > 0 ? store.next(node) : store.prev(node);
      this.done = !store.holds(this.node) && !this.recoverFrom(node);
      if (store.stepOver !== undefined) this.key = store.keyAt(this.node);
    }
    const { done } = this;
    return {
      done,
      value: done ? undefined : read(store, this.node, this.view),
    } as IteratorResult<T>;
  }

  /** Whether elements follow after all, since `node` led nowhere only for being erased. */
  private recoverFrom(node: unknown): boolean {
    const { store } = this;
    if (!store.stepOver || node === store.end || store.holds(node)) return false;
    this.node = store.stepOver(this.key, this.direction);
    return store.holds(this.node);
  }
}
