// `inherited-key`.
import { reportAt } from '../../../reports/report.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { inheritedKey } from './wording.js';
import { host } from '../../../reports/host.js';
import { getPrototypeOf, hasOwn } from '../../support/intrinsics.js';

const PLAIN = Object.prototype as Record<string, unknown>;

/** What `{}[key]` gives, for each key that gives anything. */
const MEMBERS: Record<string, unknown> = Object.create(null);
for (const key of Object.getOwnPropertyNames(PLAIN))
  MEMBERS[key] = key === '__proto__' ? PLAIN : PLAIN[key];

function judge(key: string, site: SiteLabel): void {
  reportAt(site, inheritedKey(key), calls.checkEntry);
}

export const calls = {
  /** Surrounds `table[key]`. */
  checkEntry<T>(entry: T, key: unknown, site: SiteLabel): T {
    if ((typeof entry === 'function' || entry === PLAIN) && typeof key === 'string')
      if (MEMBERS[key] === entry) judge(key, site);
    return entry;
  },
  /** Surrounds `key in table`. */
  checkEntryTest(isIn: boolean, key: unknown, table: object, site: SiteLabel): boolean {
    if (isIn && typeof key === 'string' && key in MEMBERS && isBareTable(table, key))
      reportAt(site, inheritedKey(key), calls.checkEntryTest);
    return isIn;
  },
};

function isBareTable(table: object, key: string): boolean {
  return !host.isProxy?.(table) && getPrototypeOf(table) === PLAIN && !hasOwn(table, key);
}
