import type { Indexed } from '../../../containers/sequences/indexed-store.js';
import { WindowStore } from '../../../containers/views/window-store.js';
import type { Checker } from '../base/checker.js';
import { ruleForStore } from '../sequences/element-rules.js';
import { IndexLedger, UNTRACKED } from '../sequences/index-ledger.js';
import type { Stamp } from '../sequences/live-run.js';
import { lostElement } from '../wording/span-problems.js';

/** Checks at each access that the element is still there, since a native array tells no one that it shrank. */
class CheckedWindow<T> extends WindowStore<T> {
  constructor(
    base: Indexed<T>,
    offset: number,
    size: number,
    private readonly checker: Checker,
    private readonly owner: IndexLedger<T> | undefined,
  ) {
    super(base, offset, size);
  }

  override get(index: number): T {
    if (this.offset + index >= this.base.size || this.owner?.isInArena) this.verify(index, GET);
    return super.get(index);
  }

  override set(index: number, value: T): void {
    const { owner } = this;
    if (this.offset + index >= this.base.size || owner?.isInArena) this.verify(index, SET);
    if (owner?.checker.running !== undefined) owner.checker.verifyMutable(SET);
    super.set(index, value);
    owner?.writes?.wrote(this.offset + index, 1);
  }

  private verify(index: number, call: typeof GET): void {
    const { offset, base, size, owner } = this;
    if (owner?.checker.demise) owner.checker.verifyUsable(call);
    else if (index < size && offset + index >= base.size)
      this.checker.report(lostElement(offset + index, base.size), call);
  }
}

const GET = { name: 'get', entry: CheckedWindow.prototype.get as CallableFunction };
const SET = { name: 'set', entry: CheckedWindow.prototype.set as CallableFunction };

/** A span and all its iterators carry one stamp: that of the vector's storage. */
export class SpanLedger<T> extends IndexLedger<T> {
  declare readonly store: WindowStore<T>;

  /** `owner` is the ledger of the checked vector that has the elements, if one does. */
  constructor(
    base: Indexed<T>,
    offset: number,
    size: number,
    checker: Checker,
    readonly owner: IndexLedger<T> | undefined,
    readonly stamp: Stamp = owner?.lendStorage() ?? UNTRACKED,
  ) {
    super(new CheckedWindow(base, offset, size, checker, owner), checker, ruleForStore(base));
  }

  override stampAt(): Stamp {
    return this.stamp;
  }

  override stampAtEnd(): Stamp {
    return this.stamp;
  }

  override enterLoop(): Stamp {
    return this.stamp;
  }
}
