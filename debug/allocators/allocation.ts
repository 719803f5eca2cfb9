import type { Trace } from '../reports/trace.js';

/** A block or a pooled object, from the moment it is handed out. */
export interface Allocation {
  /** Counts from 1 in each allocator or pool. */
  readonly serial: number;
  /** Unknown for an object. */
  readonly bytes: number | undefined;
  readonly allocated: Trace | undefined;
  readonly isLive: boolean;
}

/** Follows the allocations of every checked allocator and pool. */
export interface AllocationWatcher {
  allocated(allocation: Allocation): void;
  freed(allocation: Allocation): void;
}

export const allocationWatchers = new Set<AllocationWatcher>();

export function announce(event: keyof AllocationWatcher, allocation: Allocation): void {
  for (const watcher of allocationWatchers) watcher[event](allocation);
}

/** The allocations that were made while it watched, and are still live. */
export class LiveAllocations implements AllocationWatcher {
  private readonly seen = new Set<Allocation>();

  allocated(allocation: Allocation): void {
    this.seen.add(allocation);
  }

  freed(allocation: Allocation): void {
    this.seen.delete(allocation);
  }

  /** An arena's reset frees blocks without a word, so each is asked again. */
  list(): Allocation[] {
    return [...this.seen].filter((allocation) => allocation.isLive);
  }
}
