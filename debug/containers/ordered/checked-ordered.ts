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
  CheckedSet,
  type Flavoured,
  type KeyedClass,
} from '../keyed/checked-flavours.js';
import type { SafeNodeIterator } from '../linked/safe-node-iterator.js';
import { SafeTwoWayIterator } from '../linked/safe-two-way-iterator.js';
import type { AuditedTree } from './audited-tree.js';
import { TreeLedger } from './tree-ledger.js';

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

    clone(): CheckedOrdered {
      const { raw, isDefault } = this.#tree.order;
      const options = { ...this.$cloneOptions(), compare: isDefault ? undefined : raw };
      return this.$fillClone(new CheckedOrdered(null, options) as this);
    }

    override $snapshot(): unknown {
      return this.$checker.disposal ? super.$snapshot() : [...new NodeLoop(this.$store)];
    }

    protected $newIterator(node: unknown): SafeNodeIterator {
      return new SafeTwoWayIterator(this.$ledger, node);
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
  CheckedSet,
);
export const CheckedOrderedMap = /* @__PURE__ */ ordered('OrderedMap', MAP, CheckedMap);
export const CheckedOrderedMultiMap = /* @__PURE__ */ ordered(
  'OrderedMultiMap',
  MULTI_MAP,
  CheckedMultiMap,
);
