// The allocators that force new applies to, in every mode. Only this layer may read the environment.
import * as bitmap from '../../../containers/allocators/bitmap-allocator.js';
import * as mt from '../../../containers/allocators/mt-allocator.js';
import * as pool from '../../../containers/allocators/pool-allocator.js';
import { withForceNew } from '../../host/environment/force-new.js';

/** Keeps freed blocks on a list per power-of-two size, and hands them out again. O(1). */
export class PoolAllocator extends pool.PoolAllocator {
  constructor(options?: pool.PoolAllocatorOptions) {
    super(withForceNew(options));
  }
}

/** Many blocks of one size, at one bit of bookkeeping each. O(1). */
export class BitmapAllocator extends bitmap.BitmapAllocator {
  constructor(options?: bitmap.BitmapAllocatorOptions) {
    super(withForceNew(options));
  }
}

/** Blocks in shared memory for worker threads. Any thread may free any block. Amortised O(1). */
export class MtAllocator extends mt.MtAllocator {
  constructor(options?: mt.MtAllocatorOptions) {
    super(withForceNew(options));
  }
}
