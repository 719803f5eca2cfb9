import type { Flavour } from '../../../containers/keyed/keyed-store.js';
import { seededRandom } from '../../../containers/support/random.js';
import { HashTable, type HashOptions } from '../../../containers/unordered/hash-table.js';
import type { NodeLedger } from '../linked/node-ledger.js';
import { Mutation } from '../base/mutation.js';
import { settings } from '../../reports/settings.js';
import type { Call } from '../../reports/call.js';

const SCRAMBLE_TRIES = 8;

/** A hash table that tells its ledger of every erasure and rehash, whichever call caused it. */
export class TrackedTable extends HashTable {
  /** The size that a `reserve`, a `rehash` or an earlier size vouches for. */
  private covered = 0;
  private random: (() => number) | undefined = undefined;
  readonly seed: number = settings().seed;

  constructor(
    protected readonly ledger: NodeLedger,
    flavour: Flavour,
    options: HashOptions<never>,
  ) {
    super(flavour, options);
  }

  /** Checks a stored key that a loop or an iterator has come to. Default keys cannot go wrong. */
  meet(slot: number, call: Call): void;
  meet(): void {}

  override erase(slot: number): void {
    if (slot !== this.end) this.ledger.invalidate(slot, 'removed');
    super.erase(slot);
  }

  override merge(source: TrackedTable): void {
    source.verifyAllKeys();
    super.merge(source);
  }

  override reserve(size: number): void {
    super.reserve(size);
    if (size > this.covered) this.covered = size;
  }

  override rehash(bucketCount: number): void {
    super.rehash(bucketCount);
    this.covered = Math.max(this.size, Math.floor(bucketCount * this.maxLoadFactor) || 0);
  }

  protected verifyAllKeys(): void {}

  protected override add(key: unknown, value: unknown, hash: number, group: number): number {
    const slot = super.add(key, value, hash, group);
    if (this.size > this.covered) {
      if (this.ledger.checker.isPedantic) this.invalidateAll('outgrew', this.covered, this.size);
      this.covered = this.size;
    }
    return slot;
  }

  protected override rebuild(bucketCount: number): void {
    const before = this.bucketCount;
    this.verifyAllKeys();
    super.rebuild(bucketCount);
    this.invalidateAll('rehashed', before, bucketCount);
  }

  /** Pedantic mode scrambles the order, so that no program comes to rely on it. */
  protected override placeForGroup(): number {
    if (!this.ledger.checker.isPedantic) return this.end;
    this.random ??= seededRandom(this.seed);
    for (let tries = 0; tries < SCRAMBLE_TRIES; tries++) {
      const slot = Math.floor(this.random() * (this.highestSlot + 1));
      if (slot === this.end || (this.holds(slot) && !this.isFollower(slot))) return slot;
    }
    return this.end;
  }

  private invalidateAll(effect: 'outgrew' | 'rehashed', before: number, after: number): void {
    const { ledger } = this;
    ledger.invalidateAll(new Mutation(ledger.checker.changeName, effect, before, after));
  }
}
