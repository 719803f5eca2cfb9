import { AllocatorWrapper } from '../../containers/allocators/allocator-wrapper.js';
import type { Allocator, Block, BlockKind } from '../../containers/allocators/allocator.js';
import type { Call } from '../reports/call.js';
import { traceEvent } from '../reports/report.js';
import { DEEP, type Entry, type Trace } from '../reports/trace.js';
import { nextResetOf, type Reset } from './resets.js';

let containerEntry: Entry | undefined;

/** The function whose caller is to be named: a container's member if one is allocating, else `own`. */
export function entryFor(own: Entry): Entry {
  return containerEntry ?? own;
}

/** A release container does not announce itself, so the trace must reach past all its frames. */
export function traceCaller(entry: Entry): Trace | undefined {
  return traceEvent(entry, containerEntry ? undefined : DEEP);
}

/** The checked container that blocks are allocated for. */
export interface BlockOwner {
  readonly operation: Call | string;
  call(operation: Call | string): Call;
  guarded<A, B, R>(action: (a: A, b: B) => R, a: A, b: B): R;
  /** The elements have moved, but the operation ends here, since freeing their old block threw. */
  onFailedFree: (() => void) | undefined;
}

/** Stands between a checked container and its allocator, so that blocks get the user's line. */
export class AttributingAllocator extends AllocatorWrapper {
  /** The reset that frees, or freed, the container's blocks, if its arena announces one. */
  reset: Reset | undefined = undefined;
  private heldBlocks = 0;
  private heldGeneration: number | undefined = undefined;

  constructor(
    readonly inner: Allocator,
    public owner: BlockOwner,
  ) {
    super(inner);
  }

  /** Whether the container holds a block that an arena has taken back. */
  get wasSwept(): boolean {
    return this.heldBlocks > 0 && this.inner.generation !== this.heldGeneration;
  }

  override allocate<B extends Block>(kind: BlockKind<B>, count: number): B {
    const block = this.attributed(() => this.inner.allocate(kind, count));
    this.heldBlocks++;
    this.heldGeneration = this.inner.generation;
    if (this.heldGeneration !== undefined) this.reset = nextResetOf(this.inner);
    return block;
  }

  override deallocate(block: Block, count: number): void {
    this.heldBlocks--;
    try {
      this.attributed(() => this.inner.deallocate(block, count));
    } catch (error) {
      this.owner.onFailedFree?.();
      throw error;
    }
  }

  private attributed<R>(action: () => R): R {
    const outer = containerEntry;
    containerEntry = this.owner.call(this.owner.operation).entry;
    try {
      return this.owner.guarded(action, undefined, undefined);
    } finally {
      containerEntry = outer;
    }
  }
}
