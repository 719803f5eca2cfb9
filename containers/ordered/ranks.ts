// Counts are made only when a rank is asked for, so a tree that never is pays nothing for them.
import { entryAt, indexIn, type Entry, type Page } from './page.js';

function countOf(page: Page): number {
  if (page.isLeaf) return page.items.length;
  if (page.count < 0) page.count = countFirst(page, page.items.length);
  return page.count;
}

function countFirst(branch: Page, children: number): number {
  let count = 0;
  for (let index = 0; index < children; index++) count += countOf(branch.items[index] as Page);
  return count;
}

/** How many entries come before `entry`, which is in a tree. O(log n), amortised. */
export function rankOf(entry: Entry): number {
  let page = entry.parent!;
  let rank = indexIn(page, entry);
  for (; page.parent !== undefined; page = page.parent) {
    rank += countFirst(page.parent, page.parent.items.indexOf(page));
  }
  return rank;
}

/** The entry that has `rank` others before it. There must be one. O(log n), amortised. */
export function entryOfRank(page: Page, rank: number): Entry {
  if (page.isLeaf) return entryAt(page, rank);
  const children = page.items as Page[];
  let index = 0;
  while (rank >= countOf(children[index])) rank -= countOf(children[index++]);
  return entryOfRank(children[index], rank);
}
