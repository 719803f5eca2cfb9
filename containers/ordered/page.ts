import { defaultCompare, type Comparator } from '../support/compare.js';

/** An element of a tree. It never moves in memory, so an iterator can hold it. */
export class Entry {
  /** Nothing, once erased. */
  parent: Page | undefined = undefined;
  /** Where it was last seen in its leaf, which spares a walk the search. */
  hint = 0;
  /** Free for whoever tracks the entry's iterators. */
  tag: unknown = undefined;

  constructor(
    public key: unknown,
    public value: unknown,
  ) {}
}

/**
 * A node of the B+ tree. A leaf's items are entries, a branch's are pages, and `keys[i]` is the
 * largest key in `items[i]`. So every key here is one that is in the tree: none that was extracted,
 * and may have changed since, lingers as a signpost.
 */
export class Page {
  parent: Page | undefined = undefined;
  /** The leaves form a ring, closed by one that holds only the `end` entry. */
  next: Page = this;
  prev: Page = this;
  /** The entries under a branch, or -1 if they are not counted. Then nor are its parent's. */
  count = -1;

  constructor(
    readonly isLeaf: boolean,
    readonly keys: unknown[],
    readonly items: (Entry | Page)[],
  ) {
    for (const item of items) item.parent = this;
  }

  get lastKey(): unknown {
    return this.keys[this.keys.length - 1];
  }

  /**
   * How many keys are before `key`; or, if `orTied`, not after it. Each outcome is added and not
   * branched on, since the processor would guess such a branch wrong half the time.
   */
  countBefore<K>(key: K, orTied: boolean, compare: Comparator<K>): number {
    const keys = this.keys as K[];
    const usesLess = compare === defaultCompare && !orTied;
    let low = 0;
    for (let count = keys.length; count > 0; count >>= 1) {
      const probe = keys[low + (count >> 1)];
      const isBefore = usesLess
        ? +(probe < key)
        : orTied
          ? +!(compare(probe, key) > 0)
          : +(compare(probe, key) < 0);
      low += (0 - isBefore) & ((count + 1) >> 1);
    }
    return low;
  }

  insertAt(index: number, key: unknown, item: Entry | Page): void {
    const { keys, items } = this;
    const last = keys.length;
    keys.push(key);
    items.push(item);
    // Loops beat `splice`, which allocates its result.
    for (let at = last; at > index; at--) keys[at] = keys[at - 1];
    for (let at = last; at > index; at--) items[at] = items[at - 1];
    keys[index] = key;
    items[index] = item;
    item.parent = this;
  }

  removeAt(index: number): void {
    const { keys, items } = this;
    for (let at = index + 1; at < keys.length; at++) {
      keys[at - 1] = keys[at];
      items[at - 1] = items[at];
    }
    keys.pop();
    items.pop();
  }

  /** Gives its upper half to a new page, which no branch knows of yet. */
  splitOff(): Page {
    const half = this.keys.length >> 1;
    const upper = new Page(this.isLeaf, this.keys.splice(half), this.items.splice(half));
    if (this.isLeaf) upper.linkAfter(this);
    return upper;
  }

  /** Takes over all of the page that follows it. */
  absorb(right: Page): void {
    for (const item of right.items) item.parent = this;
    this.count = -1;
    this.keys.push(...right.keys);
    this.items.push(...right.items);
    if (!this.isLeaf) return;
    this.next = right.next;
    right.next.prev = this;
  }

  /** Before a leaf gains or loses an entry. */
  forgetCounts(): void {
    for (let page = this.parent; page !== undefined && page.count >= 0; page = page.parent) {
      page.count = -1;
    }
  }

  linkAfter(before: Page): void {
    this.prev = before;
    this.next = before.next;
    before.next.prev = this;
    before.next = this;
  }
}

export function indexIn(leaf: Page, entry: Entry): number {
  return leaf.items[entry.hint] === entry ? entry.hint : (entry.hint = leaf.items.indexOf(entry));
}

export function entryAt(leaf: Page, index: number): Entry {
  const entry = leaf.items[index] as Entry;
  entry.hint = index;
  return entry;
}
