import type { Effect, Mutation } from '../base/mutation.js';
import type { Problem } from '../../reports/problem.js';
import { showOperation } from '../../reports/operations.js';
import { counted } from '../../reports/user-text.js';

interface Account {
  /** Completes "after its Vector …". */
  happened: string;
  note?: string;
  fix: string;
}

const retake = (operation: string): string =>
  `take the iterator after ${operation.replace(/(.*) =$/, 'setting $1')}`;
const reserveFirst = (operation: string): string =>
  /^(reserve|shrinkToFit|rehash|assign|\.maxLoadFactor)/.test(operation)
    ? retake(operation)
    : `reserve() room first, or ${retake(operation)}`;
// Room does not help an iterator that an insertion shifts.
const afterGrowth = (operation: string): string =>
  operation.startsWith('insert') ? retake(operation) : reserveFirst(operation);
const useResult = (operation: string): string =>
  /^(erase|eraseAfter|insert|insertAll)\(/.test(operation)
    ? `go on with the iterator that ${operation} returns, or take a new one after it`
    : retake(operation);

type Accountant = (operation: string, first: number, second: number, kind: string) => Account;

const ACCOUNTS: Record<Effect, Accountant> = {
  inserted: (operation, index, count) => ({
    happened: 'grew',
    note: `inserted ${counted(count, 'element')} at index ${index}`,
    fix: useResult(operation),
  }),
  erased: (operation, index, count) => ({
    happened: 'shrank',
    note: `erased ${counted(count, 'element')} from index ${index}`,
    fix: useResult(operation),
  }),
  sifted: (operation, index, count) => ({
    happened: 'shrank',
    note: `erased ${counted(count, 'element')}, the first at index ${index}`,
    fix: retake(operation),
  }),
  removed: (operation) => ({
    happened: /^(merge|extract)/.test(operation) ? 'gave that element away' : 'erased that element',
    fix:
      operation === 'merge()'
        ? 'find() it in the container that it was merged into'
        : operation === 'erase()' || operation === 'eraseAfter()'
          ? useResult(operation)
          : `finish with the iterator, or step past it, before ${operation}`,
  }),
  rehashed: (operation, before, after) => ({
    happened: 'rehashed',
    note: `from ${before} to ${after} buckets`,
    fix: reserveFirst(operation),
  }),
  reserved: (operation) => ({ happened: 'may have reallocated', fix: retake(operation) }),
  reallocated: (operation, before, after) => ({
    happened: 'reallocated',
    note: `capacity ${after > before ? 'grew' : 'shrank'} from ${before} to ${after}`,
    fix: afterGrowth(operation),
  }),
  moved: (operation) => ({ happened: 'reallocated, and then threw', fix: retake(operation) }),
  outgrew: (operation, covered, size, kind) => ({
    happened: 'grew into room that was never reserved',
    note: `pedantic: the size became ${size}, and only ${covered} was sure to fit`,
    fix: kind.startsWith('Unordered') ? reserveFirst(operation) : afterGrowth(operation),
  }),
  cleared: (operation) => ({ happened: 'was cleared', fix: retake(operation) }),
  assigned: (operation) => ({ happened: 'got new contents', fix: retake(operation) }),
  swapped: (operation) => ({ happened: 'was swapped', fix: retake(operation) }),
  disposed: () => ({ happened: 'was disposed', fix: 'dispose of it after its last use' }),
};

const USES: Record<string, string> = {
  value: 'read',
  key: 'read',
  index: 'read',
  'value =': 'written through',
  next: 'stepped',
  prev: 'stepped',
  advance: 'stepped',
  equals: 'compared',
  distanceTo: 'subtracted',
};

function showUse(operation: string): string {
  return Object.hasOwn(USES, operation) ? USES[operation] : `passed to ${showOperation(operation)}`;
}

export function afterMutation(subject: string, kind: string, mutation: Mutation): Problem {
  const operation = showOperation(mutation.operation);
  const { happened, note, fix } = ACCOUNTS[mutation.effect](
    operation,
    mutation.first,
    mutation.second,
    kind,
  );
  const { trace } = mutation;
  return {
    code: 'iterator-invalidated',
    headline: `${subject} after its ${kind === 'Span' ? "Span's Vector" : kind} ${happened}`,
    events: {
      invalidated: { trace, note: trace ? note : [operation, note].filter(Boolean).join(': ') },
    },
    fix,
  };
}

export function deadIterator(operation: string, kind: string, mutation: Mutation): Problem {
  const problem = afterMutation(`iterator ${showUse(operation)}`, kind, mutation);
  if (kind === 'Deque' && mutation.effect === 'inserted')
    return { ...problem, fix: `${problem.fix}: any insertion ends all of a Deque's iterators` };
  if (kind !== 'BasicString' || mutation.effect === 'disposed') return problem;
  return {
    ...problem,
    fix: 'keep an index instead: every change but set() ends all its iterators',
  };
}

export function deadLoop(kind: string, mutation: Mutation): Problem {
  const { effect, operation } = mutation;
  const removes = effect === 'erased' || (effect === 'removed' && operation !== 'merge');
  const problem = afterMutation('loop went on', kind, mutation);
  if (operation === 'popFront')
    return {
      ...problem,
      fix: 'to drain it, loop with while (!isEmpty) and take each element from popFront()',
    };
  return {
    ...problem,
    fix: removes
      ? 'remove with eraseIf(), loop over a copy, or leave the loop after the change'
      : 'make the change after the loop, loop over a copy, or leave the loop after the change',
  };
}

export function noElement(operation: string, edge = 'end()'): Problem {
  return {
    code: 'iterator-out-of-range',
    headline: `${edge} iterator ${showUse(operation)}, but it has no element`,
    fix: `compare with ${edge}, or test isDereferenceable(), first`,
  };
}

export function nothingAfter(operation: string, position: string): Problem {
  return {
    code: 'iterator-out-of-range',
    headline: `${showOperation(operation)} got ${position}, after which there is ${position === 'end()' ? 'no place' : 'no element'}`,
    fix: 'pass the position before the one that you mean; for the first, that is beforeBegin()',
  };
}

export function stepOutside(operation: string, edge: 'begin' | 'end', target?: number): Problem {
  const where = edge === 'begin' ? 'before begin()' : 'past end()';
  return {
    code: 'iterator-out-of-range',
    headline: `${showOperation(operation)} steps ${where}${target === undefined ? '' : `, to index ${target}`}`,
    fix: `stop when the iterator equals ${edge}()`,
  };
}

export function pastBucket(operation: string, bucket: number): Problem {
  return {
    code: 'iterator-out-of-range',
    headline: `bucketEnd(${bucket}) iterator ${showUse(operation)}, but it has no element`,
    fix: `stop when the iterator equals bucketEnd(${bucket})`,
  };
}

export function foreignIterator(operation: string, owner = 'a release container'): Problem {
  return {
    code: 'iterator-foreign',
    headline: `${showOperation(operation)} got an iterator of another container`,
    details: [['belongs to', owner]],
    fix: 'use an iterator of this container; after swap(), splice() or merge(), iterators follow their elements',
  };
}

export function foreignBucket(operation: string, given?: number, wanted?: number): Problem {
  const name = (bucket?: number): string =>
    bucket === undefined ? 'the whole container' : `bucket ${bucket}`;
  return {
    code: 'iterator-foreign',
    headline: `${showOperation(operation)} got an iterator over ${name(given)}, not over ${name(wanted)}`,
    fix: 'compare bucketBegin(n) with bucketEnd(n); for anything else, find() the key',
  };
}

export function backwardRange(operation: string): Problem {
  return {
    code: 'range-invalid',
    headline: `${showOperation(operation)} got a range whose end comes before its start`,
    fix: 'pass the earlier position first',
  };
}

export function overlappingRange(operation: string): Problem {
  return {
    code: 'range-overlap',
    headline: `${showOperation(operation)} got a range that overlaps its destination`,
    fix: operation.startsWith('splice')
      ? 'pass a position outside the elements that move; within one list, name them with two more positions'
      : 'copy the range first, as in [...source]',
  };
}

export function loopLostElement(kind: string): Problem {
  return {
    code: 'iterator-foreign',
    headline: `loop went on after its current element moved out of its ${kind}`,
    fix: 'step past an element before you splice() or merge() it away, or leave the loop after that',
  };
}

export function splitRange(): Problem {
  return {
    code: 'iterator-foreign',
    headline:
      "loop went on after its current element and its range's end came to be in different containers",
    fix: 'splice() or merge() after the loop, or leave the loop after that',
  };
}

export function outsideRange(operation: string): Problem {
  return {
    code: 'iterator-out-of-range',
    headline: `${showOperation(operation)} got a position that lies outside its range`,
    fix: "pass a position from the range's first to its last",
  };
}

export function emptyRange(operation: string): Problem {
  return {
    code: 'empty-container',
    headline: `${showOperation(operation)} got an empty range`,
    fix: 'test for an empty range first',
  };
}

export function shortOutput(operation: string, needed: number, room: number): Problem {
  return {
    code: 'iterator-out-of-range',
    headline: `${showOperation(operation)} has ${counted(needed, 'element')} to write, but its output has room for ${room}`,
    fix: 'resize() the target first (reserve() adds no elements), or write to backInserter(target)',
  };
}
