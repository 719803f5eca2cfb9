// `linear-search` and `repeated-sort` on our sequences. These members are O(n), so a wrapper costs them little.
import {
  apply,
  defineProperty,
  getPrototypeOf,
  hasOwn,
  type Method,
} from '../../native/support/intrinsics.js';
import { SafeWeakMap } from '../../native/support/safe-maps.js';
import { countingTests, stepsTo } from '../searches.js';
import { countingComparisons, estimateComparisons } from '../sorts.js';
import { origins, type Origin } from './watched.js';

interface Sequence {
  readonly size: number;
  readonly $checker?: { readonly tracksIterators: boolean };
  $elements(operation: string): { get(index: number): unknown };
}

interface Members {
  indexOf: Method;
  [name: string]: Method;
}

type Counter = (
  sequence: Sequence,
  origin: Origin,
  name: string,
  args: unknown[],
  own: Members,
) => unknown;

const searchForValue: Counter = (sequence, origin, name, args, own) => {
  const asksIndex = name === 'includes' && args[0] === args[0];
  const answer = apply(asksIndex ? own.indexOf : own[name], sequence, args);
  const { size } = sequence;
  const index = typeof answer === 'number' ? answer : -1;
  origin
    .tally('linear-search')
    .countSearch(name, sequence, size, stepsTo(index, size, args[1], name === 'lastIndexOf'));
  return asksIndex ? index >= 0 : answer;
};

const searchByTest: Counter = (sequence, origin, name, args, own) =>
  countingTests(
    args,
    () => apply(own[name], sequence, args),
    (steps, found) =>
      origin.tally('linear-search').countSearch(name, sequence, sequence.size, steps, found),
  );

const sort: Counter = (sequence, origin, name, args, own) => {
  const { size } = sequence;
  const proceed = (): unknown => apply(own[name], sequence, args);
  const tally = (steps: number): void =>
    origin.tally('repeated-sort').countSort(sequence, size, steps);
  if (size < 2) return proceed();
  // A checked container goes on to ask about two pairs for each element, both ways round.
  const audited = sequence.$checker?.tracksIterators ? 4 * size - 6 : 0;
  if (typeof args[0] === 'function')
    return countingComparisons(args, proceed, (steps) =>
      tally(Math.max(size - 1, steps - audited)),
    );
  const elements = sequence.$elements('sort');
  tally(estimateComparisons(size, (index) => elements.get(index)));
  return proceed();
};

const COUNTERS: Record<string, Counter> = {
  indexOf: searchForValue,
  lastIndexOf: searchForValue,
  includes: searchForValue,
  find: searchByTest,
  findIndex: searchByTest,
  findLast: searchByTest,
  findLastIndex: searchByTest,
  some: searchByTest,
  filter: searchByTest,
  sort,
};

const wrapped = new SafeWeakMap<object, true>();

/** On the library's own class, which lies beneath any override of the user's. */
export function wrapSequenceMembers(container: object): void {
  let prototype = container;
  for (let owner = getPrototypeOf(container); owner; owner = getPrototypeOf(owner))
    if (hasOwn(owner, Symbol.toStringTag)) prototype = owner;
  if (wrapped.has(prototype)) return;
  wrapped.set(prototype, true);
  const own = {} as Members;
  for (const name in COUNTERS) {
    own[name] = (prototype as Members)[name];
    const { [name]: value } = {
      [name](this: Sequence, ...args: unknown[]): unknown {
        const origin = origins.get(this);
        return origin
          ? COUNTERS[name](this, origin, name, args, own)
          : apply(own[name], this, args);
      },
    };
    defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}
