export {
  binarySearch,
  equalRange,
  lowerBound,
  partitionPoint,
  upperBound,
} from './binary-search.js';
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
export {
  adjacentFind,
  count,
  countIf,
  equal,
  find,
  findIf,
  isPartitioned,
  maxElement,
  minElement,
  minMaxElement,
} from './scanning.js';
export {
  includes,
  inplaceMerge,
  merge,
  setDifference,
  setIntersection,
  setSymmetricDifference,
  setUnion,
} from './set-operations.js';
export {
  isSorted,
  isSortedUntil,
  nextPermutation,
  nthElement,
  partialSort,
  partialSortCopy,
  prevPermutation,
  sort,
  stableSort,
} from './sorting.js';
export { isPermutation, lexicographicalCompare, mismatch, search } from './comparing.js';
export { copyBackward, copyIf, sample, swapRanges } from './copying.js';
export { frontInserter, inserter } from './inserters.js';
export { adjacentDifference, iota, partialSum } from './numeric.js';
