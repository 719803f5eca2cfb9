import { AllocatorWrapper } from './allocator-wrapper.js';
import type { Allocator, Block, BlockKind } from './allocator.js';
import { bytesFor } from './blocks.js';
import { defaultAllocator } from './new-allocator.js';
import { requireInteger } from './tuning.js';

export interface DebugAllocatorOptions {
  /** Labels the allocator in reports. */
  name?: string;
  /** How many bytes of freed blocks are watched for writes; 1 MB by default. The newest is always among them, unless this is 0. */
  quarantineBytes?: number;
}

/** An `Array` slot counts as 8 bytes. */
export interface AllocatorStats {
  readonly allocations: number;
  readonly liveBlocks: number;
  readonly liveBytes: number;
  readonly peakBytes: number;
  readonly quarantinedBytes: number;
}

/**
 * Wraps any allocator, and reports double frees, overruns, writes after free and leaks. In release
 * mode it only counts, and passes every call straight through.
 */
export class DebugAllocator extends AllocatorWrapper {
  /** @internal */
  protected readonly $quarantineBytes: number;
  #allocations = 0;
  #liveBlocks = 0;
  #liveBytes = 0;
  #peakBytes = 0;
  #generation: number | undefined;

  constructor(inner: Allocator = defaultAllocator, options?: DebugAllocatorOptions) {
    super(inner);
    const bytes = options?.quarantineBytes ?? 1_048_576;
    this.$quarantineBytes = requireInteger('quarantineBytes', bytes, 0, Number.MAX_SAFE_INTEGER);
    this.#generation = inner.generation;
  }

  override allocate<B extends Block>(kind: BlockKind<B>, count: number): B {
    const block = super.allocate(kind, count);
    this.$countAllocation(bytesFor(kind, count));
    return block;
  }

  override deallocate(block: Block, count: number): void {
    super.deallocate(block, count);
    if (block != null)
      this.$countDeallocation(bytesFor(block.constructor as BlockKind<Block>, count));
  }

  /** The serial number of the latest block, for `checkLeaks`. */
  mark(): number {
    return this.#allocations;
  }

  /** Reports `memory-leak` if any block is live; given a `mark()`, any block made since. O(live blocks). */
  checkLeaks(since?: number): void;
  checkLeaks(): void {}

  /** Checks the guards of every live block, and every block in quarantine. O(their bytes). */
  verify(): void {}

  stats(): AllocatorStats {
    this.$noticeReset();
    return {
      allocations: this.#allocations,
      liveBlocks: this.#liveBlocks,
      liveBytes: this.#liveBytes,
      peakBytes: this.#peakBytes,
      quarantinedBytes: 0,
    };
  }

  /** @internal Whether the inner arena freed all its blocks since the last call. */
  protected $noticeReset(): boolean {
    if (this.generation === this.#generation) return false;
    this.#generation = this.generation;
    this.#liveBlocks = this.#liveBytes = 0;
    return true;
  }

  /** @internal */
  protected $countAllocation(bytes: number): void {
    this.$noticeReset();
    this.#allocations++;
    this.#liveBlocks++;
    this.#liveBytes += bytes;
    this.#peakBytes = Math.max(this.#peakBytes, this.#liveBytes);
  }

  /** @internal A block from before a reset may still come back, so the counts stop at 0. */
  protected $countDeallocation(bytes: number): void {
    this.$noticeReset();
    this.#liveBlocks = Math.max(0, this.#liveBlocks - 1);
    this.#liveBytes = Math.max(0, this.#liveBytes - bytes);
  }
}
