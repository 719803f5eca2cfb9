// One look at each `object[key]` serves every check that starts from its `undefined`.
import type { SiteLabel } from '../../reports/trace.js';
import { isView } from '../support/intrinsics.js';
import { isArray } from '../support/values.js';
import { checkBracketRead } from './collection-as-object/index.js';
import { noteMiss } from './kept-nan/index.js';
import { checkDetached } from './views/index.js';

/** Without its `key`, a read is one whose function also knows how to ask a `Map`. */
function checkRead<T>(
  object: unknown,
  value: T,
  site: SiteLabel,
  key?: unknown,
  keeper?: SiteLabel,
): T {
  if (value === undefined) checkEmptyRead(object, site, key, keeper);
  return value;
}

function checkEmptyRead(object: unknown, site: SiteLabel, key: unknown, keeper?: SiteLabel): void {
  if (isView(object)) {
    if (checkDetached(object, site, checkRead)) return;
  } else if (!isArray(object)) {
    if (key !== undefined) checkBracketRead(object, key, site, checkRead);
    return;
  }
  if (keeper !== undefined) noteMiss(object, key, site, keeper);
}

export const calls = { checkRead };
