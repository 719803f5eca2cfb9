import type { ContainerOptions } from '../container.js';
import type { ForwardIterator } from '../iterators.js';
import { eraseRange } from '../linked/linked-store.js';
import { NodeIterator } from '../linked/node-iterator.js';
import type { ReadingMembers } from '../sequences/array-members.js';
import { collectArray } from '../sequences/collect-array.js';
import { withReadingMembers } from '../sequences/with-array-members.js';
import type { Comparator } from '../support/compare.js';
import { spliceAfter, withBefore, type ForwardStore } from './forward-store.js';
import { ListBase } from './list-base.js';
import { listNodeOf, ListStore } from './list-store.js';

type Position<T> = ForwardIterator<T>;

const Store = /* @__PURE__ */ withBefore(ListStore);

export interface ForwardList<T> extends ReadingMembers<T> {}

/** A list that is changed just after a position, as C++'s `std::forward_list`. Only erasing an element invalidates its iterators. */
export class ForwardList<T>
  extends /* @__PURE__ */ withReadingMembers(ListBase)<T, Position<T>, ForwardStore>
{
  constructor(items?: Iterable<T> | null, options?: ContainerOptions);
  constructor(items?: Iterable<T> | null) {
    super(new Store(), items);
  }

  get [Symbol.toStringTag](): string {
    return 'ForwardList';
  }

  /** The position before the first element. It has none of its own, and `swap` invalidates it. O(1). */
  beforeBegin(): Position<T> {
    return this.$iteratorAt(this.$store.before);
  }

  /** Inserts after `position`, and returns the new element's iterator. O(1). */
  insertAfter(position: Position<T>, value: T): Position<T> {
    return this.$iteratorAt(this.$store.insert(this.$store.next(listNodeOf(position)), value));
  }

  /** As `insertAfter`, for every item; returns the last one's iterator, or `position`. O(items). */
  insertAllAfter(position: Position<T>, items: Iterable<T>): Position<T> {
    const collected = collectArray(items, this.maxSize);
    const following = this.$store.next(listNodeOf(position));
    this.$store.insertAll(following, collected);
    return collected.length > 0 ? this.$iteratorAt(following.prev) : position;
  }

  /** Erases the element after `position`, or all between that and `last`, and returns what follows. Invalidates the erased. */
  eraseAfter(position: Position<T>, last?: Position<T>): Position<T> {
    const first = this.$store.next(listNodeOf(position));
    const following = last ? listNodeOf(last) : first.next;
    eraseRange(this.$store, first, following);
    return this.$iteratorAt(following);
  }

  /**
   * Moves all of `other`, or its element after `before`, or those between `before` and `last`, to just
   * after `position`. O(1), but O(range) for a range of another list. Iterators follow their elements.
   */
  spliceAfter(
    position: Position<T>,
    other: ForwardList<T>,
    before?: Position<T>,
    last?: Position<T>,
  ): void {
    spliceAfter(
      this.$store,
      listNodeOf(position),
      this.$storeOf(other as this),
      before && listNodeOf(before),
      last && listNodeOf(last),
    );
  }

  /** Moves all of `other` in; both must be sorted. Stable. O(n + m). Iterators follow their elements. */
  merge(other: ForwardList<T>, compare?: Comparator<T>): void {
    this.$merge(other as this, compare);
  }

  /** A shallow copy. O(n). */
  clone(): ForwardList<T> {
    return new ForwardList(this);
  }

  /** @internal */
  protected $iteratorAt(node: unknown): Position<T> {
    return new NodeIterator(this.$store, node) as unknown as Position<T>;
  }
}
