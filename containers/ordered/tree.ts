import { refuseKeyWrite, type Flavour, type KeyedStore } from '../keyed/keyed-store.js';
import { read, type View } from '../linked/linked-store.js';
import { isTie, type Comparator } from '../support/compare.js';
import { MAX_NODES, requireSizeWithin } from '../support/limits.js';
import { Entry, entryAt, indexIn, Page } from './page.js';
import { entryOfRank, rankOf } from './ranks.js';
import type { Direction } from '../loop.js';

const MAX_ITEMS = 48;
const MIN_ITEMS = 8;

/** The key of every `end` entry, which is how any tree knows another's. */
const NO_KEY = /* @__PURE__ */ Symbol('end');

/**
 * The B+ tree behind all four ordered containers. It searches arrays of keys, which is kind to the
 * cache, and hands out entries, which stay put. An entry needs no tree to step, so an iterator
 * follows it through a merge.
 */
export class Tree implements KeyedStore<Entry> {
  size = 0;
  readonly maxSize: number = MAX_NODES;
  readonly end: Entry = new Entry(NO_KEY, undefined);
  readonly view: View;
  private readonly endLeaf = new Page(true, [], [this.end]);
  private root: Page | undefined = undefined;
  /** Where the last search ended. An insertion there then need not fetch its neighbour from memory. */
  private foundLeaf: Page = this.endLeaf;
  private foundIndex = 0;

  constructor(
    readonly flavour: Flavour,
    readonly compare: Comparator<unknown>,
  ) {
    this.view = flavour.isMap ? 'entry' : 'key';
  }

  next(entry: Entry): Entry {
    const leaf = entry.parent;
    if (leaf === undefined) return this.end;
    const index = indexIn(leaf, entry) + 1;
    return index < leaf.items.length ? entryAt(leaf, index) : entryAt(leaf.next, 0);
  }

  prev(entry: Entry): Entry {
    const leaf = entry.parent;
    if (leaf === undefined) return this.end;
    const index = indexIn(leaf, entry) - 1;
    return index >= 0 ? entryAt(leaf, index) : entryAt(leaf.prev, leaf.prev.items.length - 1);
  }

  holds(entry: Entry): boolean {
    return entry.parent !== undefined && entry.key !== NO_KEY;
  }

  keyAt(entry: Entry): unknown {
    return entry.key === NO_KEY ? undefined : entry.key;
  }

  valueAt(entry: Entry): unknown {
    return this.flavour.isMap ? entry.value : this.keyAt(entry);
  }

  setValue(entry: Entry, value: unknown): void {
    if (!this.flavour.isMap) refuseKeyWrite();
    entry.value = value;
  }

  lowerBound(key: unknown): Entry {
    return this.search(key, false);
  }

  upperBound(key: unknown): Entry {
    return this.search(key, true);
  }

  floor(key: unknown): Entry {
    return this.prev(this.search(key, true));
  }

  /** Empty if `high` is before `low`. */
  between(low: unknown, high: unknown): [Entry, Entry] {
    const [first, last] = [this.search(low, false), this.search(high, false)];
    return [first, this.isAfter(first, last) ? first : last];
  }

  /** Of two entries of this tree, either of which may be `end`. It calls no comparator. O(log n). */
  isAfter(a: Entry, b: Entry): boolean {
    if (!this.holds(a) || !this.holds(b)) return a === this.end && b !== this.end;
    let [x, y]: (Entry | Page)[] = [a, b];
    while (x.parent !== y.parent && x.parent && y.parent) [x, y] = [x.parent, y.parent];
    const siblings = x.parent === y.parent ? (x.parent?.items ?? []) : [];
    return siblings.indexOf(x) > siblings.indexOf(y);
  }

  rankOf(entry: Entry): number {
    return this.holds(entry) ? rankOf(entry) : this.size;
  }

  nth(index: number): Entry {
    return index >= 0 && index < this.size ? entryOfRank(this.root!, Math.floor(index)) : this.end;
  }

  /** Where a loop goes on, after the entry with `key` was erased under it. */
  stepOver(key: unknown, direction: Direction): Entry {
    return direction > 0 ? this.search(key, true) : this.prev(this.search(key, false));
  }

  pop(entry: Entry): unknown {
    const element = read(this, entry);
    this.erase(entry);
    return element;
  }

  find(key: unknown): Entry {
    const entry = this.search(key, false);
    return this.matches(entry, key) ? entry : this.end;
  }

  equalRange(key: unknown): [Entry, Entry] {
    const first = this.search(key, false);
    return [first, this.matches(first, key) ? this.search(key, true) : first];
  }

  insert(key: unknown, value: unknown): Entry {
    const following = this.placeFor(key);
    return this.accepts(key, following) ? this.attach(new Entry(key, value), following) : following;
  }

  erase(entry: Entry): void {
    if (!this.holds(entry)) return;
    this.detach(entry);
    entry.key = entry.value = undefined;
  }

  clear(): void {
    const { endLeaf } = this;
    for (let leaf = endLeaf.next; leaf !== endLeaf; leaf = leaf.next) {
      for (const entry of leaf.items as Entry[]) entry.parent = entry.key = entry.value = undefined;
    }
    this.forgetPages();
  }

  dispose(): void {
    this.clear();
  }

  /** An entry leaves `source` only once its place here is known, so a throw leaves each in exactly one. */
  merge(source: Tree): void {
    for (let entry = source.next(source.end); source.holds(entry);) {
      const following = source.next(entry);
      const place = this.placeFor(entry.key);
      if (this.accepts(entry.key, place)) this.adopt(entry, place, source);
      entry = following;
    }
  }

  protected get firstKey(): unknown {
    return this.endLeaf.next.keys[0];
  }

  protected adopt(entry: Entry, following: Entry, source: Tree): void {
    source.detach(entry);
    this.attach(entry, following);
  }

  /** The first entry that is not before `key`; or, if `isUpper`, the first that is after it. */
  protected search(key: unknown, isUpper: boolean): Entry {
    const { compare } = this;
    for (let page = this.root; page !== undefined;) {
      const index = page.countBefore(key, isUpper, compare);
      if (index === page.keys.length) break;
      if (page.isLeaf) {
        this.foundLeaf = page;
        this.foundIndex = index;
        return page.items[index] as Entry;
      }
      page = page.items[index] as Page;
    }
    return this.end;
  }

  protected matches(entry: Entry, key: unknown): boolean {
    const { compare } = this;
    if (entry === this.end) return false;
    return isTie(
      compare,
      this.wasFound(entry) ? this.foundLeaf.keys[this.foundIndex] : entry.key,
      key,
    );
  }

  /** The entry that `key` would go in front of. In a unique tree, it may have that key itself. */
  private placeFor(key: unknown): Entry {
    return this.search(key, this.flavour.isMulti);
  }

  private accepts(key: unknown, following: Entry): boolean {
    if (!this.flavour.isMulti && this.matches(following, key)) return false;
    this.willInsert(key, following);
    return true;
  }

  /** The last chance to refuse. */
  protected willInsert(key: unknown, following: Entry): void;
  protected willInsert(): void {
    requireSizeWithin(this.size + 1, MAX_NODES);
  }

  private wasFound(entry: Entry): boolean {
    return this.foundLeaf.items[this.foundIndex] === entry;
  }

  /** The entry's leaf. Its index there is left in `foundIndex`. */
  private locate(entry: Entry): Page {
    if (!this.wasFound(entry)) {
      this.foundLeaf = entry.parent!;
      this.foundIndex = indexIn(this.foundLeaf, entry);
    }
    return this.foundLeaf;
  }

  private attach(entry: Entry, following: Entry): Entry {
    const isLast = following === this.end;
    if (this.root === undefined) (this.root = new Page(true, [], [])).linkAfter(this.endLeaf);
    const leaf = isLast ? this.endLeaf.prev : this.locate(following);
    leaf.forgetCounts();
    leaf.insertAt(isLast ? leaf.keys.length : this.foundIndex, entry.key, entry);
    if (isLast) this.updateLastKey(leaf);
    if (leaf.keys.length > MAX_ITEMS) this.split(leaf);
    this.size++;
    return entry;
  }

  private detach(entry: Entry): void {
    const leaf = this.locate(entry);
    const index = this.foundIndex;
    // The leaf may be dropped, and must not live on here with its keys.
    this.foundLeaf = this.endLeaf;
    leaf.forgetCounts();
    leaf.removeAt(index);
    entry.parent = undefined;
    if (--this.size <= 0 || leaf.keys.length === 0) return this.forgetPages();
    if (index === leaf.keys.length) this.updateLastKey(leaf);
    if (leaf.keys.length < MIN_ITEMS) this.refill(leaf);
  }

  private updateLastKey(page: Page): void {
    const key = page.lastKey;
    for (let parent = page.parent; parent !== undefined; page = parent, parent = parent.parent) {
      const index = parent.items.lastIndexOf(page);
      parent.keys[index] = key;
      if (index < parent.items.length - 1) return;
    }
  }

  private split(page: Page): void {
    const parent = page.parent ?? (this.root = new Page(false, [page.lastKey], [page]));
    const upper = page.splitOff();
    const index = parent.items.indexOf(page);
    parent.keys[index] = page.lastKey;
    parent.insertAt(index + 1, upper.lastKey, upper);
    if (parent.keys.length > MAX_ITEMS) this.split(parent);
  }

  /** Joins a page that is too small with a neighbour, and splits them evenly if that is too large. */
  private refill(page: Page): void {
    const { parent } = page;
    if (parent === undefined) {
      if (!page.isLeaf && page.items.length === 1)
        (this.root = page.items[0] as Page).parent = undefined;
      return;
    }
    const index = Math.max(0, parent.items.indexOf(page) - 1);
    const left = parent.items[index] as Page;
    left.absorb(parent.items[index + 1] as Page);
    parent.keys[index] = left.lastKey;
    parent.removeAt(index + 1);
    if (left.keys.length > MAX_ITEMS) this.split(left);
    else if (parent.keys.length < MIN_ITEMS) this.refill(parent);
  }

  private forgetPages(): void {
    this.root = undefined;
    this.foundLeaf = this.endLeaf;
    this.endLeaf.next = this.endLeaf.prev = this.endLeaf;
    this.size = 0;
  }
}
