import { NodeIterator } from './node-iterator.js';

/** The release iterator of a list or a tree. */
export class TwoWayIterator extends NodeIterator {
  override next(): TwoWayIterator {
    return new TwoWayIterator(this.$store, this.$store.next(this.node));
  }

  prev(): TwoWayIterator {
    return new TwoWayIterator(this.$store, this.$store.prev(this.node));
  }

  override $iteratorAt(node: unknown): TwoWayIterator {
    return new TwoWayIterator(this.$store, node);
  }
}
