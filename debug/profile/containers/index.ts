import { host } from '../../reports/host.js';
import type { SiteLabel } from '../../reports/trace.js';
import { bySite } from '../tally.js';
import { watchHashTable } from './hash-tables.js';
import { watchList } from './lists.js';
import { wrapSequenceMembers } from './sequence-members.js';
import { watchTree } from './trees.js';
import { watchVector } from './vectors.js';
import { Origin, origins } from './watched.js';

interface Container {
  readonly [Symbol.toStringTag]: string;
  readonly $store: object;
}

/** By site and then by kind, since a factory's one line may make several. */
const originsAt = bySite((): Record<string, Origin | undefined> => ({ __proto__: null as never }));

function isContainer(value: unknown): value is Container {
  return (
    typeof value === 'object' &&
    value !== null &&
    !host.isProxy?.(value) &&
    '$snapshot' in value &&
    '$store' in value
  );
}

export const calls = {
  /** Surrounds a `new` or a `super(…)` that may make one of our containers. */
  noteConstruction<T>(value: T, site: SiteLabel): T {
    if (!isContainer(value)) return value;
    const { $store: store, [Symbol.toStringTag]: kind } = value;
    const origin = (originsAt(site)[kind] ??= new Origin(site, kind));
    origins.set(value, origin);
    if ('grow' in store && 'closeGap' in store) watchVector(store, origin);
    else if ('bucketCount' in store) watchHashTable(store, origin);
    else if ('rankOf' in store) watchTree(store, origin);
    else if ('sortedNodes' in store) watchList(store, origin);
    // A string's searches are for text.
    if ('findLast' in value && !('startsWith' in value)) wrapSequenceMembers(value);
    return value;
  },
};
