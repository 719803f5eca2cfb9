import type { Container, ContainerOptions } from '../container.js';
import { collectArray } from '../sequences/collect-array.js';
import { defaultCompare, type Comparator } from '../support/compare.js';
import { MAX_NODES } from '../support/limits.js';
import { Adaptor } from './adaptor.js';
import { areSameQueues, HeapStore } from './heap-store.js';

export interface PriorityQueueOptions<T> extends ContainerOptions {
  /** The smallest comes out first. The default orders by `<`. */
  compare?: Comparator<T>;
}

/** A queue that gives its smallest element first: the other way round from C++'s. */
export class PriorityQueue<T> extends Adaptor<T, HeapStore<T>> {
  /** O(n). */
  constructor(items?: Iterable<T> | null, options?: PriorityQueueOptions<T>) {
    super(
      new HeapStore(
        options?.compare ?? defaultCompare,
        collectArray(items ?? [], MAX_NODES),
      ).arrange(),
    );
  }

  get [Symbol.toStringTag](): string {
    return 'PriorityQueue';
  }

  /** O(log n). */
  push(value: T): void {
    this.$store.push(value);
  }

  /** Removes and returns the smallest element, which must exist. O(log n). */
  pop(): T {
    return this.$store.pop();
  }

  /** The smallest element, which must exist. O(1). */
  top(): T {
    return this.$store.get(0);
  }

  /**
   * Call it right after changing an element's priority; it tells whether the element is queued.
   * O(log n), but O(n) the first time and while any element is queued twice.
   */
  update(item: T): boolean {
    return this.$store.update(item);
  }

  /** Whether `other` is a queue of the same items in the same order, but for that of ties. O(n log n). */
  override equals(other: Container<T>): boolean {
    return this.$resembles(other) && areSameQueues([...this], [...other], this.$store.compare);
  }

  /** A shallow copy with the same options. O(n). */
  clone(): PriorityQueue<T> {
    const copy = new PriorityQueue<T>(null, { compare: this.$store.compare });
    copy.$store.copyFrom(this.$store);
    return copy;
  }
}
