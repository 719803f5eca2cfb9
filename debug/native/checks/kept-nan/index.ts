// `index-out-of-range` for a read past an end, whose `undefined` becomes a NaN that is kept.
import { reportAt } from '../../../reports/report.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { isInteger, isView } from '../../support/intrinsics.js';
import { contentsOf } from '../../support/reactive-arrays.js';
import { isArray, typedKindOf, typedLengthOf } from '../../support/values.js';
import { readBecomesNaN, type Miss } from './wording.js';

let miss: Miss | undefined;
let isTargetInteger = false;

/** For a read that gave `undefined`, on its way to the expression at `keeper`. */
export function noteMiss(object: unknown, key: unknown, site: SiteLabel, keeper: SiteLabel): void {
  if (!isInteger(key)) return;
  const index = key as number;
  const kind = typedKindOf(object);
  const length = kind ? typedLengthOf(object) : contentsOf(object)?.length;
  if (length !== undefined && (index < 0 || index >= length))
    miss = { kind: kind ?? 'Array', index, length, site, keeper };
}

function judge(keeper: SiteLabel, isStored: boolean): void {
  const found = miss!;
  if (found.keeper !== keeper) return;
  miss = undefined;
  // An integer array stores 0 for NaN, which code that reads past an edge may count on.
  if (!(isStored && isTargetInteger)) reportAt(found.site, readBecomesNaN(found), calls.checkKept);
}

export const calls = {
  /** `isStored` says that it goes into the object that `noteTarget` saw. */
  checkKept<T>(value: T, keeper: SiteLabel, isStored = false): T {
    if (value !== value && miss !== undefined) judge(keeper, isStored);
    return value;
  },
  /** Surrounds the key of `counts[key]++`. The write outside a typed array is reported by itself. */
  noteCounted<K>(object: unknown, key: K, site: SiteLabel): K {
    if (isArray(object)) noteMiss(object, key, site, site);
    return key;
  },
  noteTarget<T>(object: T): T {
    isTargetInteger = isView(object) && typedKindOf(object)?.[0] !== 'F';
    return object;
  },
};
