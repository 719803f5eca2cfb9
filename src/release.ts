export * from './common.js';
export * from './release-memory-tools.js';
export { configure, currentMode, withOptions } from '../containers/options.js';
export { range } from '../containers/range.js';
export { BasicString } from '../containers/sequences/basic-string.js';
export { Vector } from '../containers/sequences/vector.js';
export { UnorderedMap, UnorderedMultiMap } from '../containers/unordered/unordered-maps.js';
export { UnorderedMultiSet, UnorderedSet } from '../containers/unordered/unordered-sets.js';
