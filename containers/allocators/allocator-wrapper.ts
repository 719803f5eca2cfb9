import type { Allocator, Block, BlockKind, TypedArray } from './allocator.js';

export function isAllocator(value: Partial<Allocator> | null): boolean {
  return [value?.allocate, value?.deallocate, value?.maxSize].every((f) => typeof f === 'function');
}

/** Base of the allocators that add something to another. It forwards every member. */
export abstract class AllocatorWrapper implements Allocator {
  /** @internal */
  protected readonly $inner: Allocator;

  constructor(inner: Allocator) {
    if (!isAllocator(inner)) {
      throw new TypeError('the inner allocator must have allocate(), deallocate() and maxSize()');
    }
    this.$inner = inner;
  }

  get generation(): number | undefined {
    return this.$inner.generation;
  }

  allocate<B extends Block>(kind: BlockKind<B>, count: number): B {
    return this.$inner.allocate(kind, count);
  }

  deallocate(block: Block, count: number): void {
    this.$inner.deallocate(block, count);
  }

  maxSize(kind: BlockKind<Block>): number {
    return this.$inner.maxSize(kind);
  }

  reattach<B extends TypedArray>(block: B): B {
    return this.$inner.reattach?.(block) ?? block;
  }
}
