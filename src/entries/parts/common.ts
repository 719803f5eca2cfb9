// The exports that are the same in every mode.
export { AllocationError } from '../../../containers/allocators/allocation-error.js';
export { ArrayAllocator } from '../../../containers/allocators/array-allocator.js';
export { MallocAllocator } from '../../../containers/allocators/malloc-allocator.js';
export { NewAllocator } from '../../../containers/allocators/new-allocator.js';
export { isDereferenceable } from '../../../containers/cursor.js';
export { ViolationError } from '../../../containers/violation-error.js';
export * from './caching-allocators.js';
export type * from './types.js';
