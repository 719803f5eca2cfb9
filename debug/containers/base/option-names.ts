const OTHER_NAMES: Record<string, RegExp> = {
  compare: /^(cmp|comp|compar.*|less(than)?|order(by)?|sort(by|er|fn)?)$/,
  hash: /^(get)?hash(er|fn|func|function|code|key)?$/,
  equals: /^(eq|(is|are|key)?equal(s|ity|to)?(fn|func|function)?)$/,
  allocator: /^alloc(ate|ator)?$/,
  storage: /^(store|storagetype|arraytype)$/,
};

/** Whether one letter was added, dropped, changed or exchanged with its neighbour. */
function isOneSlipFrom(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restsMatch = (skipA: number, skipB: number): boolean =>
    a.slice(at + skipA) === b.slice(at + skipB);
  const isExchange = a[at] === b[at + 1] && a[at + 1] === b[at] && restsMatch(2, 2);
  return isExchange || restsMatch(1, 0) || restsMatch(0, 1) || restsMatch(1, 1);
}

/** Whether `given` is likely to be meant as the option `name`. */
export function isNearMiss(given: string, name: string): boolean {
  const plain = given.toLowerCase().replaceAll('_', '');
  if (OTHER_NAMES[name]?.test(plain)) return true;
  // Many everyday words are one letter from a short name: `game`, `names`, `has`.
  const isShort = name.length <= 4;
  return isOneSlipFrom(plain, name) && (!isShort || sorted(plain) === sorted(name));
}

function sorted(word: string): string {
  return [...word].sort().join('');
}
