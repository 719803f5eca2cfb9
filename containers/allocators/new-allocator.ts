import { engineLimit, requireSizeWithin } from '../support/limits.js';
import { AllocationError } from './allocation-error.js';
import type { Allocator, Block, BlockKind } from './allocator.js';
import { requireInteger } from './tuning.js';

/** The default allocator: a fresh block each time, which the garbage collector takes back. */
export class NewAllocator implements Allocator {
  allocate<B extends Block>(kind: BlockKind<B>, count: number): B {
    requireSizeWithin(count, engineLimit(kind));
    requireInteger('count', count, 0, engineLimit(kind));
    try {
      return new kind(count);
    } catch (cause) {
      if (!(cause instanceof RangeError)) throw cause;
      throw new AllocationError(`no memory for ${kind.name}(${count})`, { cause });
    }
  }

  deallocate(block: Block, count: number): void;
  deallocate(): void {}

  maxSize(kind: BlockKind<Block>): number {
    return engineLimit(kind);
  }
}

export const defaultAllocator: Allocator = /* @__PURE__ */ new NewAllocator();
