import type { HashTable } from '../../../containers/unordered/hash-table.js';
import type { NodeLedger } from '../linked/node-ledger.js';
import { SafeNodeIterator } from '../linked/safe-node-iterator.js';
import type { Call } from '../../reports/call.js';
import { pastBucket } from '../wording/iterator-problems.js';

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

  // The usual advice, to compare with end(), would be a misuse here.
  override verifyElement(call: Call): void {
    if (this.verifyAlive(call) && !this.hasElement()) {
      this.report(pastBucket(call.name, this.bucketIndex), call);
    }
  }

  protected override verifyStep(operation: string): void {
    this.verifyElement(this.call(operation));
  }
}
