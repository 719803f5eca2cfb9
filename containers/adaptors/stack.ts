import type { DequeOptions } from '../sequences/deque.js';
import type { RingStore } from '../sequences/ring-store.js';
import { Adaptor, createRing } from './adaptor.js';

/** Last in, first out. */
export class Stack<T> extends Adaptor<T, RingStore<T>> {
  /** The last of `items` is the top. */
  constructor(items?: Iterable<T> | null, options?: DequeOptions) {
    super(createRing(items, options?.allocator));
  }

  get [Symbol.toStringTag](): string {
    return 'Stack';
  }

  /** Amortised O(1). */
  push(value: T): void {
    this.$store.pushBack(value);
  }

  /** Removes and returns the newest element, which must exist. O(1). */
  pop(): T {
    return this.$store.popBack();
  }

  /** The newest element, which must exist. O(1). */
  top(): T {
    return this.$store.get(this.$store.size - 1);
  }

  /** A shallow copy with the same options. O(n). */
  clone(): Stack<T> {
    return new Stack(this, { allocator: this.$store.allocator });
  }
}
