import type { HashTable } from '../../containers/unordered/hash-table.js';
import type { NodeLedger } from '../linked/node-ledger.js';
import { SafeNodeIterator } from '../linked/safe-node-iterator.js';

/** The checked iterator over one bucket. It shares its node's life with the ordinary iterators. */
export class SafeBucketIterator extends SafeNodeIterator {
  constructor(
    ledger: NodeLedger,
    slot: number,
    private readonly bucketIndex: number,
  ) {
    super(ledger, slot);
  }

  override get bucket(): number {
    return this.bucketIndex;
  }

  override following(): this {
    const slot = (this.ledger.store as HashTable).nextInBucket(this.node as number);
    return new SafeBucketIterator(this.ledger, slot, this.bucketIndex) as this;
  }
}
