import { startChecks } from '../host/start-checks.js';

startChecks();

export * from './parts/common.js';
export * from './parts/debug-memory-tools.js';
export { range } from '../../debug/containers/base/checked-range.js';
export { CheckedBasicString as BasicString } from '../../debug/containers/sequences/checked-basic-string.js';
export { CheckedVector as Vector } from '../../debug/containers/sequences/checked-vector.js';
export { configure, currentMode, withOptions } from '../../debug/reports/settings.js';
export {
  CheckedUnorderedMap as UnorderedMap,
  CheckedUnorderedMultiMap as UnorderedMultiMap,
  CheckedUnorderedMultiSet as UnorderedMultiSet,
  CheckedUnorderedSet as UnorderedSet,
} from '../../debug/containers/unordered/checked-unordered.js';
export { CheckedPriorityQueue as PriorityQueue } from '../../debug/containers/adaptors/checked-priority-queue.js';
export {
  CheckedQueue as Queue,
  CheckedStack as Stack,
} from '../../debug/containers/adaptors/checked-stack-and-queue.js';
export * from '../../debug/containers/algorithms/checked-algorithms.js';
export { CheckedList as List } from '../../debug/containers/list/checked-list.js';
export { CheckedDeque as Deque } from '../../debug/containers/sequences/checked-deque.js';
export {
  CheckedOrderedMap as OrderedMap,
  CheckedOrderedMultiMap as OrderedMultiMap,
  CheckedOrderedMultiSet as OrderedMultiSet,
  CheckedOrderedSet as OrderedSet,
} from '../../debug/containers/ordered/checked-ordered.js';
export { hashCombine, hashString } from '../../debug/containers/unordered/checked-hashing.js';
export { CheckedForwardList as ForwardList } from '../../debug/containers/list/checked-forward-list.js';
export { CheckedSpan as Span } from '../../debug/containers/views/checked-span.js';
export { CheckedBitset as Bitset } from '../../debug/containers/bits/checked-bitset.js';
