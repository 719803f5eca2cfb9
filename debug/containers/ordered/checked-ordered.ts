import type { Container } from '../../../containers/container.js';
import { haveSameSequence } from '../../../containers/keyed/contents.js';
import {
  MAP,
  MULTI_MAP,
  MULTI_SET,
  SET,
  type Flavour,
} from '../../../containers/keyed/keyed-store.js';
import { NodeLoop } from '../../../containers/linked/node-loop.js';
import type { OrderedOptions } from '../../../containers/ordered/ordered-container.js';
import {
  CheckedMap,
  CheckedMultiMap,
  CheckedMultiSet,
  CheckedSet,
  type Flavoured,
  type KeyedClass,
} from '../keyed/checked-flavours.js';
import type { SafeNodeIterator } from '../linked/safe-node-iterator.js';
import { SafeTwoWayIterator } from '../linked/safe-two-way-iterator.js';
import type { AuditedTree } from './audited-tree.js';
import { TreeLedger } from './tree-ledger.js';
import type { CommonOptions } from '../base/checker.js';
import { read } from '../../../containers/linked/linked-store.js';
import type { Entry } from '../../../containers/ordered/page.js';
import { CheckedRange } from '../base/checked-range.js';

type Options = OrderedOptions<unknown>;

/** Puts a set or map on a tree, and adds the bounds. */
function ordered(kind: string, flavour: Flavour, Base: Flavoured): KeyedClass<Options> {
  class CheckedOrdered extends Base {
    constructor(items?: Iterable<unknown> | null, options?: Options) {
      super(CheckedOrdered.prototype, options);
      this.$adopt(new TreeLedger(this.$checker, flavour, options?.compare));
      this.$fill(items);
    }

    get [Symbol.toStringTag](): string {
      return kind;
    }

    lowerBound(key: unknown): SafeNodeIterator {
      this.$checker.beginLookup('lowerBound');
      return this.$iteratorAt(this.#tree.lowerBound(key), 'lowerBound');
    }

    upperBound(key: unknown): SafeNodeIterator {
      this.$checker.beginLookup('upperBound');
      return this.$iteratorAt(this.#tree.upperBound(key), 'upperBound');
    }

    floor(key: unknown): SafeNodeIterator {
      this.$checker.beginLookup('floor');
      return this.$iteratorAt(this.#tree.floor(key), 'floor');
    }

    between(low: unknown, high: unknown): CheckedRange {
      this.$checker.beginLookup('between');
      const [first, last] = this.#tree.between(low, high);
      return new CheckedRange(
        this.$iteratorAt(first, 'between'),
        this.$iteratorAt(last, 'between'),
      );
    }

    rank(key: unknown): number {
      this.$checker.beginLookup('rank');
      return this.#tree.rankOf(this.#tree.lowerBound(key));
    }

    nth(index: number): SafeNodeIterator {
      this.$checker.requireUsable('nth');
      this.$checker.requireIndex(index, this.#tree.size + 1, 'nth');
      return this.$iteratorAt(this.#tree.nth(index), 'nth');
    }

    front(): unknown {
      return this.#peek(this.#tree.next(this.#tree.end), 'front');
    }

    back(): unknown {
      return this.#peek(this.#tree.prev(this.#tree.end), 'back');
    }

    popFront(): unknown {
      return this.#pop(this.#tree.next(this.#tree.end), 'popFront');
    }

    popBack(): unknown {
      return this.#pop(this.#tree.prev(this.#tree.end), 'popBack');
    }

    override equals(other: Container<unknown>): boolean {
      this.$checker.beginLookup('equals');
      this.$requireUsableSource(other, 'equals');
      if (!this.$resembles(other)) return false;
      const call = this.$checker.call('equals');
      const compareAll = (): boolean => {
        this.$ledger.meetAll(call);
        if (other instanceof CheckedOrdered) other.$ledger.meetAll(call);
        return haveSameSequence(this.$store, (other as this).$store, this.#tree.order.raw);
      };
      const guarded = (): boolean => this.$checker.guarded(compareAll, undefined, undefined);
      if (!(other instanceof CheckedOrdered)) return guarded();
      other.$checker.beginLookup('equals');
      return other.$checker.guarded(guarded, undefined, undefined);
    }

    override $snapshot(): unknown {
      return this.$checker.demise ? super.$snapshot() : [...new NodeLoop(this.$store)];
    }

    protected $emptyLike(common: CommonOptions): this {
      const { raw, isDefault } = this.#tree.order;
      return new CheckedOrdered(null, { ...common, compare: isDefault ? undefined : raw }) as this;
    }

    protected $newIterator(node: unknown): SafeNodeIterator {
      return new SafeTwoWayIterator(this.$ledger, node);
    }

    #peek(entry: Entry, operation: string): unknown {
      this.$checker.requireNotEmpty(this.#tree.size, operation);
      this.$ledger.meet(entry, this.$checker.call(operation));
      return read(this.#tree, entry);
    }

    #pop(entry: Entry, operation: string): unknown {
      const element = this.#peek(entry, operation);
      if (this.$checker.requireMutable(operation)) this.#tree.erase(entry);
      return element;
    }

    get #tree(): AuditedTree {
      return this.$store as AuditedTree;
    }
  }
  return Object.defineProperty(CheckedOrdered, 'name', { value: kind });
}

export const CheckedOrderedSet = /* @__PURE__ */ ordered('OrderedSet', SET, CheckedSet);
export const CheckedOrderedMultiSet = /* @__PURE__ */ ordered(
  'OrderedMultiSet',
  MULTI_SET,
  CheckedMultiSet,
);
export const CheckedOrderedMap = /* @__PURE__ */ ordered('OrderedMap', MAP, CheckedMap);
export const CheckedOrderedMultiMap = /* @__PURE__ */ ordered(
  'OrderedMultiMap',
  MULTI_MAP,
  CheckedMultiMap,
);
