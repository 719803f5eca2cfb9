import { isAllocator } from '../../../containers/allocators/allocator-wrapper.js';
import type { Checker, CommonOptions } from './checker.js';

export function checkCommonOptions(checker: Checker, options: CommonOptions | undefined): void {
  if (options == null) return;
  if (typeof options !== 'object') {
    return checker.reject(
      'constructor',
      'its options',
      options,
      typeof options === 'function'
        ? 'an object, such as { compare } or { hash, equals }'
        : 'an object',
    );
  }
  const { name, allocator } = options;
  if (name !== undefined && typeof name !== 'string') {
    checker.reject('constructor', 'its name', name, 'a string');
  }
  if (allocator != null && !isAllocator(allocator)) {
    const expected = 'an object with allocate(), deallocate() and maxSize()';
    checker.reject('constructor', 'its allocator', allocator, expected);
  }
}
