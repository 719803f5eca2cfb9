import { isAllocator } from '../../../containers/allocators/allocator-wrapper.js';
import type { Checker, CommonOptions } from './checker.js';
import { misnamedOption } from '../wording/argument-problems.js';
import { isNearMiss } from './option-names.js';

const ALL_OPTIONS = ['name', 'allocator', 'storage', 'compare', 'hash', 'equals'];

function optionsOf(kind: string): string[] {
  if (kind.startsWith('Unordered')) return ['name', 'allocator', 'hash', 'equals'];
  if (kind.startsWith('Ordered') || kind === 'PriorityQueue') return ['name', 'compare'];
  if (kind === 'Vector') return ['name', 'allocator', 'storage'];
  return kind === 'List' ? ['name'] : ['name', 'allocator'];
}

/** Other unknown names pass, as does one beside the real name: the object may serve the program too. */
function checkNames(checker: Checker, options: object): void {
  for (const given of Object.keys(options)) {
    if (ALL_OPTIONS.includes(given)) continue;
    const meant = optionsOf(checker.kind).find(
      (name) => !(name in options) && isNearMiss(given, name),
    );
    if (meant) checker.report(misnamedOption(given, meant), 'constructor');
  }
}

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
  checkNames(checker, options);
  const { name, allocator } = options;
  if (name !== undefined && typeof name !== 'string') {
    checker.reject('constructor', 'its name', name, 'a string');
  }
  if (allocator != null && !isAllocator(allocator)) {
    const expected = 'an object with allocate(), deallocate() and maxSize()';
    checker.reject('constructor', 'its allocator', allocator, expected);
  }
}
