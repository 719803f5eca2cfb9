import type { Allocator } from '../../../containers/allocators/allocator.js';
import {
  failEachAllocation,
  type ExceptionSafetyCheck,
} from '../../../containers/allocators/exception-safety.js';
import type { ObjectPoolOptions } from '../../../containers/allocators/object-pool.js';
import * as throwing from '../../../containers/allocators/throw-allocator.js';
import { CheckedDebugAllocator } from '../../../debug/allocators/checked-debug-allocator.js';
import { CheckedObjectPool } from '../../../debug/allocators/checked-object-pool.js';
import { settings } from '../../../debug/reports/settings.js';
import { withForceNew } from '../../host/environment/force-new.js';

export { CheckedDebugAllocator as DebugAllocator };

export class ObjectPool<T extends object> extends CheckedObjectPool<T> {
  constructor(options: ObjectPoolOptions<T>) {
    super(withForceNew(options));
  }
}

export class ThrowAllocator extends throwing.ThrowAllocator {
  constructor(inner: Allocator, options?: throwing.ThrowAllocatorOptions) {
    super(inner, { ...options, seed: options?.seed ?? settings().seed });
  }
}

export function checkExceptionSafety<Subject>(check: ExceptionSafetyCheck<Subject>): number {
  return failEachAllocation(check, CheckedDebugAllocator);
}
