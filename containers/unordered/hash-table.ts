import type { Allocator } from '../allocators/allocator.js';
import { defaultAllocator } from '../allocators/new-allocator.js';
import { refuseKeyWrite, type Flavour, type KeyedStore } from '../keyed/keyed-store.js';
import type { View } from '../linked/linked-store.js';
import { MAX_NODES, requireSizeWithin } from '../support/limits.js';
import { newIntegers } from '../support/new-integers.js';
import { sameValueZero } from '../support/same-value-zero.js';
import { DefaultHasher, UserHasher, type Hasher } from './hashers.js';

export interface HashOptions<K> {
  /** An integer for a key; equal keys must get the same one. The default follows `Map`. */
  hash?: (key: K) => number;
  /** Whether two keys are the same key. The default follows `Map`. */
  equals?: (a: K, b: K) => boolean;
  /** Where keys and values are stored. The default is a `NewAllocator`. */
  allocator?: Allocator;
}

const MAX_BUCKETS = 67_108_864;
const MIN_BUCKETS = 8;
const MIN_SLOTS = 4;

// A node is a slot number. Each slot has four integers in `links`:
const HASH = 0; // in a free slot, the next free one
const CHAIN = 1; // the bucket's next group, or one of the marks below
const NEXT = 2;
const PREV = 3;
const LINKS = 4;

/** Slot 0 closes the ring of elements and ends every chain. */
const END = 0;
/** Only a group's first node is chained, so many equal keys slow no other lookup down. */
const FOLLOWER = -1;
const FREE = -2;

/** Those of a table with no slots. Nothing writes to them. */
const NO_LINKS = /* @__PURE__ */ new Int32Array(LINKS);

/** The table behind all four unordered containers. A node keeps its slot for as long as it lives. */
export class HashTable implements KeyedStore<number> {
  size = 0;
  readonly end: number = END;
  readonly view: View;
  readonly options: HashOptions<never>;
  private readonly allocator: Allocator;
  private readonly hasher: Hasher;
  private readonly usersEquals: HashOptions<unknown>['equals'];
  /** Places in `entries` per slot: a key, and in a map its value. */
  private readonly width: number;
  private entries: unknown[] = [];
  private links: Int32Array = NO_LINKS;
  private buckets = new Int32Array(MIN_BUCKETS);
  private loadLimit = 1;
  /** The largest size that the buckets take without a rehash. */
  private threshold = MIN_BUCKETS;
  capacity = 0;
  /** No slot above this has been used. */
  protected highestSlot = 0;
  private freeSlot = END;

  constructor(
    readonly flavour: Flavour,
    { hash, equals, allocator }: HashOptions<never>,
  ) {
    this.options = { hash, equals, allocator };
    this.view = flavour.isMap ? 'entry' : 'key';
    this.allocator = allocator ?? defaultAllocator;
    this.hasher = hash ? new UserHasher(hash) : new DefaultHasher();
    this.usersEquals = (equals as HashOptions<unknown>['equals']) ?? undefined;
    this.width = flavour.isMap ? 2 : 1;
  }

  get maxSize(): number {
    return Math.min(MAX_NODES, Math.floor(this.allocator.maxSize(Array) / this.width));
  }

  next(slot: number): number {
    return this.links[slot * LINKS + NEXT];
  }

  prev(slot: number): number {
    return this.links[slot * LINKS + PREV];
  }

  holds(slot: number): boolean {
    return slot > END && slot <= this.highestSlot && this.links[slot * LINKS + CHAIN] !== FREE;
  }

  keyAt(slot: number): unknown {
    return this.entries[(slot - 1) * this.width];
  }

  valueAt(slot: number): unknown {
    return this.entries[slot * this.width - 1];
  }

  setValue(slot: number, value: unknown): void {
    if (this.width === 1) refuseKeyWrite();
    if (slot > END) this.entries[slot * 2 - 1] = value;
  }

  find(key: unknown): number {
    return this.search(key, this.hasher.hash(key));
  }

  equalRange(key: unknown): [number, number] {
    const first = this.find(key);
    let last = first === END ? END : this.next(first);
    while (this.isFollower(last)) last = this.next(last);
    return [first, last];
  }

  insert(key: unknown, value: unknown): number {
    const hash = this.hasher.hash(key);
    const group = this.search(key, hash);
    return group === END || this.flavour.isMulti ? this.add(key, value, hash, group) : group;
  }

  erase(slot: number): void {
    if (!this.holds(slot)) return;
    const { links, entries, width } = this;
    const at = slot * LINKS;
    const next = links[at + NEXT];
    const prev = links[at + PREV];
    if (links[at + CHAIN] !== FOLLOWER) this.unchain(slot, next);
    links[prev * LINKS + NEXT] = next;
    links[next * LINKS + PREV] = prev;
    links[at + CHAIN] = FREE;
    links[at + HASH] = this.freeSlot;
    this.freeSlot = slot;
    // 0 and not `undefined`, which would make V8 box the numbers around it.
    entries[(slot - 1) * width] = entries[slot * width - 1] = 0;
    this.size--;
  }

  clear(): void {
    if (this.size === 0) return;
    this.entries.fill(0, 0, this.highestSlot * this.width);
    this.links.fill(END, 0, LINKS);
    this.buckets.fill(END);
    this.hasher.forgetAll();
    this.size = this.highestSlot = this.freeSlot = 0;
  }

  dispose(): void {
    this.clear();
    this.highestSlot = this.freeSlot = 0;
    this.setBuckets(MIN_BUCKETS);
    this.setCapacity(0);
  }

  /** An element leaves `source` only once it is in here, so a throw leaves each in exactly one. */
  merge(source: HashTable): void {
    for (let slot = source.next(END); source.holds(slot);) {
      const following = source.next(slot);
      const size = this.size;
      this.insert(source.keyAt(slot), source.valueAt(slot));
      if (this.size > size) source.erase(slot);
      slot = following;
    }
  }

  get bucketCount(): number {
    return this.buckets.length;
  }

  get maxLoadFactor(): number {
    return this.loadLimit;
  }

  set maxLoadFactor(limit: number) {
    if (!(limit > 0)) return;
    this.growBuckets(this.size / limit);
    this.loadLimit = limit;
    this.setThreshold();
  }

  bucketOf(key: unknown): number {
    return this.hasher.hash(key) & (this.buckets.length - 1);
  }

  firstIn(bucket: number): number {
    return this.buckets[bucket] ?? END;
  }

  nextInBucket(slot: number): number {
    if (!this.holds(slot)) return END;
    if (this.isFollower(this.next(slot))) return this.next(slot);
    while (this.isFollower(slot)) slot = this.prev(slot);
    return this.nextGroup(slot);
  }

  bucketSize(bucket: number): number {
    let size = 0;
    for (let slot = this.firstIn(bucket); slot !== END; slot = this.nextInBucket(slot)) size++;
    return size;
  }

  rehash(bucketCount: number): void {
    const count = roundUpBuckets(Math.max(bucketCount || 0, this.size / this.loadLimit));
    if (count !== this.buckets.length) this.rebuild(count);
  }

  reserve(size: number): void {
    if (!(size > 0)) return;
    requireSizeWithin(size, this.maxSize);
    const bucketCount = roundUpBuckets(size / this.loadLimit);
    if (size > this.capacity) this.setCapacity(Math.ceil(size));
    this.growBuckets(bucketCount);
  }

  protected hashAt(slot: number): number {
    return this.links[slot * LINKS + HASH];
  }

  protected isFollower(slot: number): boolean {
    return this.links[slot * LINKS + CHAIN] === FOLLOWER;
  }

  protected nextGroup(slot: number): number {
    return this.links[slot * LINKS + CHAIN];
  }

  protected hashOf(key: unknown): number {
    return this.hasher.hash(key);
  }

  protected areEqual(stored: unknown, key: unknown): boolean {
    const { usersEquals } = this;
    return usersEquals === undefined ? sameValueZero(stored, key) : usersEquals(stored, key);
  }

  protected search(key: unknown, hash: number): number {
    const { buckets, links } = this;
    let slot = buckets[hash & (buckets.length - 1)];
    for (; slot > END; slot = links[slot * LINKS + CHAIN]) {
      if (links[slot * LINKS + HASH] === hash && this.areEqual(this.keyAt(slot), key)) return slot;
    }
    return END;
  }

  /** The node that a new group goes in front of. */
  protected placeForGroup(): number {
    return END;
  }

  /** All that can throw comes first, and changes nothing that shows. */
  protected add(key: unknown, value: unknown, hash: number, group: number): number {
    if (this.size === this.capacity) this.growEntries();
    if (this.size >= this.threshold) this.growBuckets((this.size + 1) / this.loadLimit);
    if (group === END) this.hasher.remember(key, hash);

    const { links, buckets, entries, width } = this;
    const next = group === END ? this.placeForGroup() : links[group * LINKS + NEXT];
    const prev = links[next * LINKS + PREV];
    const slot = this.takeSlot();
    const at = slot * LINKS;
    const bucket = hash & (buckets.length - 1);
    links[at + HASH] = hash;
    links[at + CHAIN] = group === END ? buckets[bucket] : FOLLOWER;
    if (group === END) buckets[bucket] = slot;
    links[at + NEXT] = next;
    links[at + PREV] = prev;
    links[prev * LINKS + NEXT] = links[next * LINKS + PREV] = slot;
    if (width === 2) entries[slot * 2 - 1] = value;
    // As `Map` does, store -0 as 0.
    entries[(slot - 1) * width] = key === 0 && this.usersEquals === undefined ? 0 : key;
    this.size++;
    return slot;
  }

  /** Changes the number of buckets. It uses the stored hashes, and so calls no code of the user's. */
  protected rebuild(bucketCount: number): void {
    this.setBuckets(bucketCount);
    const { links, buckets } = this;
    for (let slot = 1; slot <= this.highestSlot; slot++) {
      const at = slot * LINKS;
      if (links[at + CHAIN] < END) continue;
      const bucket = links[at + HASH] & (bucketCount - 1);
      links[at + CHAIN] = buckets[bucket];
      buckets[bucket] = slot;
    }
  }

  private takeSlot(): number {
    const slot = this.freeSlot;
    if (slot === END) return ++this.highestSlot;
    this.freeSlot = this.links[slot * LINKS + HASH];
    return slot;
  }

  /** Takes a group's first node out of its chain. A follower takes its place. */
  private unchain(slot: number, next: number): void {
    const { links, buckets } = this;
    let successor = links[slot * LINKS + CHAIN];
    if (this.isFollower(next)) {
      links[next * LINKS + CHAIN] = successor;
      successor = next;
    } else {
      this.hasher.forget(this.keyAt(slot));
    }
    const bucket = links[slot * LINKS + HASH] & (buckets.length - 1);
    let before = buckets[bucket];
    if (before === slot) return void (buckets[bucket] = successor);
    while (before > END && this.nextGroup(before) !== slot) before = this.nextGroup(before);
    if (before > END) links[before * LINKS + CHAIN] = successor;
  }

  private growEntries(): void {
    const maxSize = this.maxSize;
    requireSizeWithin(this.size + 1, maxSize);
    this.setCapacity(Math.min(maxSize, Math.max(MIN_SLOTS, 2 * this.capacity)));
  }

  private setCapacity(capacity: number): void {
    const old = this.entries;
    const used = this.highestSlot * this.width;
    const links = newIntegers((capacity + 1) * LINKS);
    const entries = capacity > 0 ? this.allocator.allocate(Array, capacity * this.width) : [];
    if (capacity > 0) links.set(this.links);
    for (let index = 0; index < used; index++) entries[index] = old[index];
    const oldCount = this.capacity * this.width;
    this.links = links;
    this.entries = entries;
    this.capacity = capacity;
    if (oldCount > 0) this.allocator.deallocate(old, oldCount);
  }

  private growBuckets(needed: number): void {
    if (needed > this.buckets.length) this.rebuild(roundUpBuckets(needed));
  }

  private setBuckets(count: number): void {
    this.buckets = new Int32Array(count);
    this.setThreshold();
  }

  private setThreshold(): void {
    this.threshold = Math.min(MAX_NODES, Math.floor(this.buckets.length * this.loadLimit));
  }
}

function roundUpBuckets(needed: number): number {
  if (needed > MAX_BUCKETS) {
    throw new RangeError(`${Math.ceil(needed)} buckets is past the limit, ${MAX_BUCKETS}`);
  }
  let count = MIN_BUCKETS;
  while (count < needed) count *= 2;
  return count;
}
