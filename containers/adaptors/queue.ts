import type { DequeOptions } from '../sequences/deque.js';
import type { RingStore } from '../sequences/ring-store.js';
import { Adaptor, createRing } from './adaptor.js';

/** First in, first out. */
export class Queue<T> extends Adaptor<T, RingStore<T>> {
  constructor(items?: Iterable<T> | null, options?: DequeOptions) {
    super(createRing(items, options?.allocator));
  }

  get [Symbol.toStringTag](): string {
    return 'Queue';
  }

  /** Amortised O(1). */
  push(value: T): void {
    this.$store.pushBack(value);
  }

  /** Removes and returns the oldest element, which must exist. O(1). */
  pop(): T {
    return this.$store.popFront();
  }

  /** The oldest element, which must exist. O(1). */
  front(): T {
    return this.$store.get(0);
  }

  /** The newest element, which must exist. O(1). */
  back(): T {
    return this.$store.get(this.$store.size - 1);
  }

  /** A shallow copy with the same options. O(n). */
  clone(): Queue<T> {
    return new Queue(this, { allocator: this.$store.allocator });
  }
}
