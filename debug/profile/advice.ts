// Which costs are worth a change, and the words for each.
import type { AdviceCode, Cost, Growth } from '../reports/costs.js';

/** Less than this is not worth a reader's time, whatever its growth. */
const SMALLEST_SAVING = 10_000;

export interface Words {
  /** What was seen, and what it would cost with the fix. */
  readonly summary: string;
  readonly fix: string;
}

interface Rule {
  isWorthIt(cost: Cost): boolean;
  words(cost: Cost, shown: Record<'calls' | 'steps' | 'after' | 'largest', string>): Words;
}

/** `6,000`, or `17 million`. */
export function showCount(count: number): string {
  const [unit, name] =
    count >= 1e9 ? [1e9, ' billion'] : count >= 1e6 ? [1e6, ' million'] : [1, ''];
  const rounded = unit > 1 ? Number((count / unit).toPrecision(2)) : Math.round(count);
  return rounded.toLocaleString('en-US') + name;
}

const ratioOf = ({ steps, stepsAfter }: Cost): number => steps / Math.max(1, stepsAfter);
const takesTest = ({ operation }: Cost): boolean => !/ndexOf$|^includes$/.test(operation);

function searchFix(cost: Cost): string {
  if (cost.operation === 'includes')
    return 'keep the values in a Set, built once outside the loop, and ask has()';
  if (cost.operation === 'filter')
    return 'group the elements once in a Map of arrays, by the key that the test compares';
  return takesTest(cost)
    ? 'index the elements once in a Map or Set, by the key that the test compares'
    : 'keep the values in a Set and ask has(); or, if the position matters, in a Map from value to index';
}

function moveFix({ operation, collection }: Cost): string {
  if (operation === 'shift')
    return 'read the queue through an index of its head, and leave the elements where they are; or use a Deque';
  if (operation === 'unshift')
    return 'push() and then reverse() once; or, if both ends are used, use a Deque';
  if (operation.endsWith('front')) return 'use a Deque, which is O(1) at both ends';
  const inOnePass =
    collection === 'Array'
      ? 'build the new array in one pass, as filter() does'
      : 'erase in one pass with eraseIf(), or insert all at once with insertAll()';
  return `${inOnePass}; or keep the elements in a Set; or, if they must stay sorted, in an OrderedSet`;
}

function copyFix({ operation }: Cost): string {
  if (operation === 'object spread')
    return 'assign to one object or Map in place, and copy it once at the end if you must';
  if (operation === 'Buffer.concat') return 'collect the chunks in an array, and concat them once';
  if (/^new /.test(operation))
    return 'add to one collection in place, and copy it once at the end if you must';
  return 'push() to one array in place, or keep an index into it, and copy it once at the end if you must';
}

const tooSmall: Rule = {
  isWorthIt: () => true,
  words: ({ steps, stepsAfter }, { calls, steps: all, after, largest }) => ({
    summary: `outgrew its storage ${calls} times and moved ${showCount(steps - stepsAfter)} elements, ${all} steps in all; with room reserved it needs about ${after}`,
    fix: `call reserve() with the final size, here up to ${largest}, before you fill it`,
  }),
};

const tooLarge: Rule = {
  isWorthIt: (cost) => ratioOf(cost) >= 4,
  words: (_, { steps, after, largest }) => ({
    summary: `reserved room for ${steps} elements, and used ${after}`,
    fix: `reserve less, or not at all: the largest size was ${largest}`,
  }),
};

// The thresholds are where the engine, measured, begins to gain: see the `advice` benchmarks.
const RULES: Record<AdviceCode, Rule> = {
  'linear-search': {
    // Putting an element in a Set costs as much as some thirty bare comparisons.
    isWorthIt: (cost) => ratioOf(cost) >= (takesTest(cost) ? 16 : 32),
    words: (cost, { calls, steps, after }) => ({
      summary: `searched ${calls} times, ${steps} comparisons; a ${takesTest(cost) ? 'Map' : 'Set'} built once needs about ${after}`,
      fix: searchFix(cost),
    }),
  },
  'front-removal': {
    // The engine moves a few hundred elements in the time that the call itself takes.
    isWorthIt: (cost) =>
      cost.calls >= 20 && ratioOf(cost) >= (cost.collection === 'Array' ? 400 : 100),
    words: (cost, { calls, steps, after }) => ({
      summary: `called ${calls} times, and moved ${steps} elements to make or close a gap; the fix needs about ${after} steps`,
      fix: moveFix(cost),
    }),
  },
  'repeated-copy': {
    isWorthIt: (cost) => ratioOf(cost) >= 16,
    words: (cost, { calls, steps, after }) => ({
      summary: `copied ${calls} times, ${steps} ${cost.operation === 'Buffer.concat' ? 'blocks of 16 bytes' : 'elements'} in all; changing one in place needs about ${after}`,
      fix: copyFix(cost),
    }),
  },
  'repeated-sort': {
    isWorthIt: (cost) => ratioOf(cost) >= 6,
    words: (_, { calls, steps, after }) => ({
      summary: `sorted ${calls} times while nearly in order, ${steps} comparisons; keeping the order needs about ${after}`,
      fix: 'sort once, after the loop; or insert each element where a binary search says; or, if you only take the smallest, use a PriorityQueue',
    }),
  },
  'vector-too-small': tooSmall,
  'vector-too-large': tooLarge,
  'hash-table-too-small': tooSmall,
  'hash-table-too-large': tooLarge,
  'poor-hash': {
    isWorthIt: (cost) => ratioOf(cost) >= 3,
    words: (_, { calls, steps, after }) => ({
      summary: `${calls} lookups passed ${steps} keys; with a hash that spreads them, about ${after}`,
      fix: 'hash every field that equals() compares, and mix them with hashCombine()',
    }),
  },
  'order-unused': {
    isWorthIt: (cost) => ratioOf(cost) >= 6,
    words: ({ collection }, { calls, steps, after }) => ({
      summary: `${calls} lookups took ${steps} comparisons, and nothing used the order; a hash table needs about ${after}`,
      fix: collection.includes('Multi')
        ? `use an ${collection.replace('Ordered', 'Unordered')}`
        : `use a ${/Set$/.test(collection) ? 'Set' : 'Map'}; or, for keys that are compared by value, an Unordered${/Set$/.test(collection) ? 'Set' : 'Map'} with hash and equals`,
    }),
  },
  'list-for-vector': {
    isWorthIt: (cost) => ratioOf(cost) >= 1.2,
    words: (_, { calls, steps, after }) => ({
      summary: `only appended to, ${calls} times, and walked: ${steps} steps with a node for each element; an array needs about ${after}`,
      fix: 'use an array, or a Vector',
    }),
  },
};

/** Nothing, unless the fix would really save work. */
export function adviceFor(cost: Cost): Words | undefined {
  const { code, calls, steps, stepsAfter, largest, isRuledOut } = cost;
  if (isRuledOut || steps - stepsAfter < SMALLEST_SAVING || !RULES[code].isWorthIt(cost))
    return undefined;
  const after = showCount(stepsAfter > 100 ? Number(stepsAfter.toPrecision(2)) : stepsAfter);
  return RULES[code].words(cost, {
    calls: showCount(calls),
    steps: showCount(steps),
    after,
    largest: showCount(largest),
  });
}

export function wordsForGrowth({ collection, largest }: Growth): Words {
  return {
    summary: `the ${collection} grew to about ${showCount(largest)} elements, was still growing at the end, and never lost one`,
    fix: `remove each element when its work is done, or set a limit${/Map$/.test(collection) ? '; if the keys are objects, a WeakMap forgets them by itself' : ''}`,
  };
}
