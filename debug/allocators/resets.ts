import type { Allocator } from '../../containers/allocators/allocator.js';
import type { ArrayAllocator } from '../../containers/allocators/array-allocator.js';
import { traceEvent } from '../reports/report.js';
import type { Trace } from '../reports/trace.js';

/** An arena's next `reset()`. Whoever holds a block of the arena holds this, to learn the line. */
export class Reset {
  trace: Trace | undefined = undefined;
  readonly listeners = new Set<(reset: Reset) => void>();
  private readonly generation: number;

  constructor(private readonly arena: ArrayAllocator) {
    this.generation = arena.generation + 1;
    arena.$afterNextReset((entry) => {
      pending.delete(arena);
      this.trace = traceEvent(entry);
      for (const listener of this.listeners) listener(this);
    });
  }

  /** Whether it has happened, and none of the memory has been handed out again. */
  get isUndisturbed(): boolean {
    return this.arena.generation === this.generation && !this.arena.$hasCarved;
  }
}

const pending = new WeakMap<object, Reset>();

/** Only an `ArrayAllocator` announces its resets, through any number of wrappers. */
export function nextResetOf(allocator: Allocator): Reset | undefined {
  const { $inner, $afterNextReset } = allocator as Partial<ArrayAllocator> & { $inner?: Allocator };
  if (!$afterNextReset) return $inner && nextResetOf($inner);
  if (!pending.has(allocator)) pending.set(allocator, new Reset(allocator as ArrayAllocator));
  return pending.get(allocator);
}
