import type { AdaptedStore } from '../../../containers/adaptors/adaptor.js';
import { CheckedContainer } from '../base/checked-container.js';

/** The checks of the containers that have no iterators. */
export abstract class CheckedAdaptor<T, Store extends AdaptedStore<T>> extends CheckedContainer<T> {
  #store!: Store;

  protected get $store(): Store {
    return this.#store;
  }

  get size(): number {
    this.$checker.requireUsable('size');
    return this.#store.size;
  }

  get maxSize(): number {
    this.$checker.requireUsable('maxSize');
    return this.#store.maxSize;
  }

  [Symbol.iterator](): IterableIterator<T> {
    this.$checker.beginLookup('for…of');
    return this.$toArray().values();
  }

  clear(): void {
    if (!this.$checker.requireMutable('clear')) return;
    this.#store.clear();
  }

  swap(other: this): void {
    if (this.$checker.requireMutable('swap') && this.$requireSameKind(other, 'swap'))
      this.$swap(other);
  }

  protected $swap(other: this): void {
    [other.#store, this.#store] = [this.#store, other.#store];
    this.$checker.swapAllocators(other.$checker);
  }

  protected $toArray(): T[] {
    return this.#store.toArray();
  }

  /** Ends a subclass's constructor. */
  protected $adopt(store: Store): void {
    this.#store = store;
    this.$checker.describeState = () => `size ${this.#store.size}`;
  }

  /** False if another operation is still at work. */
  protected $requirePoppable(): boolean {
    const isFree = this.$checker.requireMutable('pop');
    this.$checker.requireNotEmpty(this.#store.size, 'pop');
    return isFree;
  }

  protected $release(): void {
    this.#store.dispose();
  }
}
