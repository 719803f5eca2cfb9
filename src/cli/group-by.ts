const inTextOrder = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** The groups come in the order of their keys, which does not depend on timing. */
export function groupBy<T>(items: Iterable<T>, key: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    if (!groups.has(key(item))) groups.set(key(item), []);
    groups.get(key(item))!.push(item);
  }
  return [...groups].sort(([a], [b]) => inTextOrder(a, b)).map(([, group]) => group);
}
