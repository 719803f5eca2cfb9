import { ArrayOrigin } from '../../../containers/algorithms/array-origin.js';
import type { Items } from '../../../containers/algorithms/merge-sort.js';
import { IndexSlice, type Slice } from '../../../containers/algorithms/slice.js';
import { Checker } from '../base/checker.js';
import { IndexLedger } from '../sequences/index-ledger.js';
import { SafeIndexIterator } from '../sequences/safe-index-iterator.js';
import { arrayKind } from '../wording/algorithm-problems.js';

const origins = new WeakMap<object, CheckedArray>();

/** Gives a native array iterators that check their bounds. Nothing tells them of a mutation. */
export class CheckedArray extends ArrayOrigin<unknown> {
  private ledger: IndexLedger<unknown> | undefined = undefined;

  /** One per array, so that its iterators can be compared with each other. */
  static of(array: Items<unknown>): CheckedArray {
    let origin = origins.get(array);
    if (!origin) origins.set(array, (origin = new CheckedArray(array)));
    return origin;
  }

  slice(): Slice<unknown> {
    return new IndexSlice(this, 0, this.array.length);
  }

  override $iteratorAt(index: number): SafeIndexIterator<unknown> {
    const ledger = (this.ledger ??= this.createLedger());
    return new SafeIndexIterator(ledger, index, ledger.stampAt(index));
  }

  private createLedger(): IndexLedger<unknown> {
    const checker = new Checker(
      { [Symbol.toStringTag]: arrayKind(this.array) },
      undefined,
      'assertions',
    );
    checker.describeState = () => `length ${this.size}`;
    return new IndexLedger(this, checker, undefined);
  }
}
