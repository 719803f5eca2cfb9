export { binarySearch, equalRange, lowerBound, upperBound } from './binary-search.js';
export { isHeap, makeHeap, popHeap, pushHeap, sortHeap } from './heaps.js';
export {
  copy,
  fill,
  partition,
  removeIf,
  reverse,
  rotate,
  shuffle,
  transform,
  unique,
} from './modifying.js';
export { backInserter } from './outputs.js';
export { count, countIf, equal, find, findIf, maxElement, minElement } from './scanning.js';
export {
  includes,
  merge,
  setDifference,
  setIntersection,
  setSymmetricDifference,
  setUnion,
} from './set-operations.js';
export { isSorted, nextPermutation, nthElement, partialSort, sort, stableSort } from './sorting.js';
