import { NodeLoop } from '../linked/node-loop.js';
import type { HashTable } from './hash-table.js';

/** The contents as native collections, which deep-equality functions compare in any order. */
export function snapshotTable(table: HashTable): unknown {
  const { isMap, isMulti } = table.flavour;
  if (!isMulti)
    return isMap ? new Map(new NodeLoop<[unknown, unknown]>(table)) : new Set(new NodeLoop(table));
  // Each element is wrapped, so that equal ones stay apart in a Set.
  const groups = new Map<unknown, Set<unknown[]>>();
  for (const [key, value] of new NodeLoop<[unknown, unknown]>(table, 1, 'entry')) {
    const label = typeof key === 'object' ? null : key;
    const group = groups.get(label) ?? new Set();
    groups.set(label, group.add(isMap ? [key, value] : [key]));
  }
  return groups;
}
