// `shared-fill`.
import { reportAt } from '../../../reports/report.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { isView, uncurry, type Method } from '../../support/intrinsics.js';
import { SafeWeakMap } from '../../support/safe-maps.js';
import { arrayMethodName, intercept, type Call } from '../../support/method-calls.js';
import { isArray } from '../../support/values.js';
import { kindOf } from '../key-loops/collections.js';
import { sharedFill } from './wording.js';

/** Of the slot's own property; by one of its methods, whose result is used; or of a part of it. */
export type Change = 'write' | 'call' | 'deep';

interface Filling {
  readonly array: WeakRef<unknown[]>;
  readonly site: SiteLabel;
  /** The object was made in the call of `fill`, so the slots are the only way to it. */
  readonly isFresh: boolean;
}

const Reference = WeakRef;
const firstIndexIn = uncurry(Array.prototype.indexOf);
const lastIndexIn = uncurry(Array.prototype.lastIndexOf);

const fillings = new SafeWeakMap<object, Filling>();
let isAnyFilled = false;

function fill(call: Call, args: unknown[]): unknown {
  const { array, site } = call;
  const value = args[0];
  if (typeof value === 'object' && value !== null && array.length > 1) {
    fillings.set(value, { array: new Reference(array), site, isFresh: call.fact === true });
    isAnyFilled = true;
  }
  return call.proceed(args);
}

function judge(slot: object, filling: Filling, site: SiteLabel, change: Change): void {
  if (change === 'deep' && !filling.isFresh) return;
  // Another object's `add` or `push` may give a changed copy.
  if (change === 'call' && !isArray(slot) && !isView(slot) && !kindOf(slot)) return;
  const array = filling.array.deref() ?? [];
  fillings.delete(slot);
  if (firstIndexIn(array, slot) !== lastIndexIn(array, slot))
    reportAt(site, sharedFill(slot, filling.site), calls.checkSlot);
}

export const calls = {
  noteFill: (method: Method, site: SiteLabel, calledAs?: string, isFresh?: boolean): Method =>
    arrayMethodName(method, calledAs) === 'fill' ? intercept(method, site, fill, isFresh) : method,
  /** Surrounds an element of some array, which is about to be changed. */
  checkSlot<T>(slot: T, site: SiteLabel, change: Change): T {
    const filling = isAnyFilled ? fillings.get(slot as object) : undefined;
    if (filling !== undefined) judge(slot as object, filling, site, change);
    return slot;
  },
};
