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
