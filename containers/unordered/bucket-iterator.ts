import { NodeIterator } from '../linked/node-iterator.js';
import type { HashTable } from './hash-table.js';

/** The release iterator over one bucket. */
export class BucketIterator extends NodeIterator {
  override next(): BucketIterator {
    const table = this.$store as HashTable;
    return new BucketIterator(table, table.nextInBucket(this.node as number));
  }
}
