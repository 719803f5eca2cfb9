import type { Allocator } from '../../../containers/allocators/allocator.js';
import { DebugAllocator } from '../../../containers/allocators/debug-allocator.js';
import {
  failEachAllocation,
  type ExceptionSafetyCheck,
} from '../../../containers/allocators/exception-safety.js';
import * as objects from '../../../containers/allocators/object-pool.js';
import * as throwing from '../../../containers/allocators/throw-allocator.js';
import { withForceNew } from '../../host/environment/force-new.js';
import { readSeed } from '../../host/environment/variable.js';

export { DebugAllocator };

/** Reuses objects. In debug mode, any use of a released one is `use-after-free`. */
export class ObjectPool<T extends object> extends objects.ObjectPool<T> {
  constructor(options: objects.ObjectPoolOptions<T>) {
    super(withForceNew(options));
  }
}

/** Fails on purpose with an `AllocationError`, to test exception safety. */
export class ThrowAllocator extends throwing.ThrowAllocator {
  constructor(inner: Allocator, options?: throwing.ThrowAllocatorOptions) {
    super(inner, { ...options, seed: options?.seed ?? readSeed() });
  }
}

/**
 * Runs an operation again and again, with each of its allocations failing in turn. Throws if a run
 * leaks or breaks the guarantee; otherwise returns how many allocations the operation makes.
 */
export function checkExceptionSafety<Subject>(check: ExceptionSafetyCheck<Subject>): number {
  return failEachAllocation(check, DebugAllocator);
}
