// `hash-table-too-small`, `hash-table-too-large` and `poor-hash`.
import { min } from '../../native/support/intrinsics.js';
import type { Tally } from '../tally.js';
import { Room } from './room.js';
import { recasting, type Origin } from './watched.js';

interface Table {
  readonly size: number;
  readonly bucketCount: number;
  readonly maxLoadFactor: number;
  readonly options: { readonly hash?: unknown };
  firstIn(bucket: number): number;
  nextGroup(slot: number): number;
  search(key: unknown, hash: number): number;
  add(key: unknown, value: unknown, hash: number, group: number): number;
  reserve(size: number): void;
  rehash(bucketCount: number): void;
}

const recast = recasting(
  (Base: new () => Table) =>
    class extends Base {
      declare room: Room;
      /** Only with a hash of the user's. */
      declare chains: Tally | undefined;

      override search(key: unknown, hash: number): number {
        const found = super.search(key, hash);
        if (this.chains !== undefined)
          this.countChain(this.chainLength(hash & (this.bucketCount - 1), found) + 1);
        return found;
      }

      override add(key: unknown, value: unknown, hash: number, group: number): number {
        const { bucketCount, size } = this;
        const slot = super.add(key, value, hash, group);
        if (this.bucketCount > bucketCount) this.room.noteRegrowth(size);
        this.room.noteSize(this.size);
        return slot;
      }

      override reserve(size: number): void {
        super.reserve(size);
        this.room.noteReserve(size);
      }

      override rehash(bucketCount: number): void {
        super.rehash(bucketCount);
        this.room.noteReserve(Math.floor(bucketCount * min(1, this.maxLoadFactor)));
      }

      /** The groups in a bucket that come before `slot`. */
      chainLength(bucket: number, slot: number): number {
        let length = 0;
        for (let at = this.firstIn(bucket); at > 0 && at !== slot; at = this.nextGroup(at))
          length++;
        return length;
      }

      countChain(steps: number): void {
        const { size } = this;
        this.chains!.count(
          'lookup',
          size,
          steps,
          min(steps, 1 + Math.ceil(size / this.bucketCount)),
        );
      }
    },
);

export function watchHashTable(store: object, origin: Origin): void {
  const table = recast(store);
  table.room = new Room(
    origin.tally('hash-table-too-small'),
    origin.tally('hash-table-too-large'),
    table.size,
  );
  table.chains = table.options.hash ? origin.tally('poor-hash') : undefined;
  // The constructor's own insertions each passed the groups that were there by then.
  for (let bucket = 0; table.chains && table.size > 0 && bucket < table.bucketCount; bucket++)
    for (let steps = table.chainLength(bucket, 0); steps > 0; steps--) table.countChain(steps);
}
