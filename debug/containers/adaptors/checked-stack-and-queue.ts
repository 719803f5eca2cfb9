import { createRing } from '../../../containers/adaptors/adaptor.js';
import type { DequeOptions } from '../../../containers/sequences/deque.js';
import type { RingStore } from '../../../containers/sequences/ring-store.js';
import type { Api } from '../base/checker.js';
import { CheckedAdaptor } from './checked-adaptor.js';

abstract class CheckedRing<T> extends CheckedAdaptor<T, RingStore<T>> {
  constructor(api: Api, items: Iterable<T> | null | undefined, options: DequeOptions | undefined) {
    super(api, options);
    if (items != null) this.$requireIterable(items, 'constructor');
    this.$adopt(createRing(items, this.$checker.allocator));
  }

  push(value: T): void {
    this.$checker.requireMutable('push');
    this.$store.pushBack(value);
  }

  protected $peek(index: number, operation: string): T {
    this.$checker.requireNotEmpty(this.$store.size, operation);
    this.$checker.requireUnswept(operation);
    return this.$store.get(index);
  }
}

export class CheckedStack<T> extends CheckedRing<T> {
  constructor(items?: Iterable<T> | null, options?: DequeOptions) {
    super(CheckedStack.prototype, items, options);
  }

  get [Symbol.toStringTag](): string {
    return 'Stack';
  }

  pop(): T {
    this.$requirePoppable();
    return this.$store.popBack();
  }

  top(): T {
    return this.$peek(this.$store.size - 1, 'top');
  }

  clone(): CheckedStack<T> {
    return this.$fillClone(new CheckedStack<T>(null, this.$cloneOptions()) as this);
  }
}

export class CheckedQueue<T> extends CheckedRing<T> {
  constructor(items?: Iterable<T> | null, options?: DequeOptions) {
    super(CheckedQueue.prototype, items, options);
  }

  get [Symbol.toStringTag](): string {
    return 'Queue';
  }

  pop(): T {
    this.$requirePoppable();
    return this.$store.popFront();
  }

  front(): T {
    return this.$peek(0, 'front');
  }

  back(): T {
    return this.$peek(this.$store.size - 1, 'back');
  }

  clone(): CheckedQueue<T> {
    return this.$fillClone(new CheckedQueue<T>(null, this.$cloneOptions()) as this);
  }
}
