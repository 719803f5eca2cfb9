import { startChecks } from './start-checks.js';

startChecks();

export * from './common.js';
export * from './debug-memory-tools.js';
export { range } from '../debug/checked-range.js';
export { CheckedBasicString as BasicString } from '../debug/sequences/checked-basic-string.js';
export { CheckedVector as Vector } from '../debug/sequences/checked-vector.js';
export { configure, currentMode, withOptions } from '../debug/settings/settings.js';
export {
  CheckedUnorderedMap as UnorderedMap,
  CheckedUnorderedMultiMap as UnorderedMultiMap,
  CheckedUnorderedMultiSet as UnorderedMultiSet,
  CheckedUnorderedSet as UnorderedSet,
} from '../debug/unordered/checked-unordered.js';
export { CheckedPriorityQueue as PriorityQueue } from '../debug/adaptors/checked-priority-queue.js';
export {
  CheckedQueue as Queue,
  CheckedStack as Stack,
} from '../debug/adaptors/checked-stack-and-queue.js';
export * from '../debug/algorithms/checked-algorithms.js';
export { CheckedList as List } from '../debug/list/checked-list.js';
export { CheckedDeque as Deque } from '../debug/sequences/checked-deque.js';
export {
  CheckedOrderedMap as OrderedMap,
  CheckedOrderedMultiMap as OrderedMultiMap,
  CheckedOrderedMultiSet as OrderedMultiSet,
  CheckedOrderedSet as OrderedSet,
} from '../debug/ordered/checked-ordered.js';
