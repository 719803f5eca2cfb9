// Who follows an iterator, by what it runs over.
import type { Entry, SiteLabel } from '../../../reports/trace.js';
import type { Follower } from '../../support/followed-iterator.js';
import { is } from '../../support/intrinsics.js';
import { contentsOf } from '../../support/reactive-arrays.js';
import { isArray, peek, type View } from '../../support/values.js';
import { ListWalk } from '../array-loops/list-walk.js';
import { kindOf, type Kind } from '../key-loops/collections.js';
import { KeyWalk } from '../key-loops/key-walk.js';
import { liveKindOf } from '../live-lists/kinds.js';
import { isPairList, pairWalkOf } from '../live-lists/pair-walk.js';

/** Counts an iterator's steps, and so knows its index. */
export class IndexFollower extends ListWalk implements Follower {
  /** For a loop that may test one result twice. */
  latest: unknown = undefined;
  private index = 0;

  /** An iterator `isDoubted` if unseen code may step it, or if it may run over a copy. */
  constructor(
    subject: unknown,
    contents: unknown[] | undefined,
    private readonly view: View,
    site: SiteLabel,
    private readonly isDoubted: boolean,
  ) {
    super(site);
    this.turnTo(subject, contents);
  }

  step({ done, value }: IteratorResult<unknown>, entry: Entry): void {
    const { contents } = this;
    const index = this.index++;
    const isRoutine =
      contents !== undefined &&
      contents === this.subject &&
      this.view === 'values' &&
      (index === 0 || !this.mayHaveMoved(contents.length));
    if (!isRoutine) this.stepWarily(index, done, value, entry);
    else if (done) this.leave();
    else this.visit(contents, index, value);
  }

  private stepWarily(index: number, done: boolean | undefined, value: unknown, entry: Entry): void {
    const { contents } = this;
    if (this.subject === undefined) return;
    if (index > 0 && (!contents || this.mayHaveMoved(contents.length))) {
      if (this.isDoubted && !this.isInStep(index, done, value)) return this.leave();
      this.advance(index, Infinity, entry);
    }
    if (done) return this.leave();
    this.see(index, this.view === 'values' || !contents ? value : peek(contents, index));
  }

  private isInStep(index: number, done: boolean | undefined, value: unknown): boolean {
    const list = this.subject as unknown[];
    if (done) return index >= (this.contents ?? list).length;
    if (this.view !== 'values')
      return (this.view === 'keys' ? value : (value as unknown[])[0]) === index;
    const at = (place: number): unknown =>
      list === this.contents ? peek(list, place) : list[place];
    return is(value, at(index)) && !is(value, at(index - 1));
  }
}

/** Follows what seems to be a `Map`'s or a `Set`'s own iterator, for as long as it does. */
class KeyFollower implements Follower {
  private readonly walk: KeyWalk;

  constructor(
    private readonly collection: object,
    private readonly kind: Kind,
    private readonly readsEntries: boolean,
    site: SiteLabel,
  ) {
    this.walk = new KeyWalk(collection, kind, site, true);
  }

  step({ done, value }: IteratorResult<unknown>, entry: Entry): void {
    const key = this.readsEntries && isArray(value) ? peek(value, 0) : value;
    if (done || !this.kind.has(this.collection, key)) this.walk.end();
    else this.walk.step(key, entry);
  }
}

/** For anything but a `Map` or `Set`. With no `view`, it is iterated itself. */
export function listFollowerOf(
  subject: unknown,
  view: View | undefined,
  site: SiteLabel,
  isDoubted: boolean,
): Follower | undefined {
  const contents = contentsOf(subject);
  const kind = contents ? undefined : liveKindOf(subject);
  if (contents || (kind && !kind.eachPair))
    return new IndexFollower(subject, contents, view ?? 'values', site, isDoubted);
  return kind && isPairList(subject)
    ? pairWalkOf(subject as object, view ?? 'entries', site)
    : undefined;
}

export function keyFollowerOf(
  subject: unknown,
  view: View | undefined,
  site: SiteLabel,
): Follower | undefined {
  const kind = kindOf(subject);
  // A map's values do not tell its keys.
  if (!kind || (kind.name === 'Map' && view === 'values')) return undefined;
  const readsEntries = view ? view === 'entries' : kind.name === 'Map';
  return new KeyFollower(subject as object, kind, readsEntries, site);
}
