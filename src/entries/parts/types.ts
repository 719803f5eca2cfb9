export type {
  Allocator,
  Block,
  BlockKind,
  TypedArray,
} from '../../../containers/allocators/allocator.js';
export type { Container, ContainerOptions } from '../../../containers/container.js';
export type {
  BidirectionalIterator,
  ForwardIterator,
  MapBidirectionalIterator,
  MapForwardIterator,
  ReadonlyBidirectionalIterator,
  RandomAccessIterator,
  ReadonlyForwardIterator,
} from '../../../containers/iterators.js';
export type { Logger, Mode, Options } from '../../../containers/options.js';
export type { Range } from '../../../containers/range.js';
export type { BasicStringOptions } from '../../../containers/sequences/basic-string.js';
export type { VectorOptions } from '../../../containers/sequences/vector.js';
export type { ViolationCode } from '../../../containers/violation-codes.js';
export type { Site, Sites } from '../../../containers/violation-error.js';
export type { MapNodeHandle, SetNodeHandle } from '../../../containers/keyed/node-handle.js';
export type { UnorderedOptions } from '../../../containers/unordered/unordered-container.js';
export type { BitmapAllocatorOptions } from '../../../containers/allocators/bitmap-allocator.js';
export type { ByteAllocatorOptions } from '../../../containers/allocators/byte-allocator.js';
export type {
  AllocatorStats,
  DebugAllocatorOptions,
} from '../../../containers/allocators/debug-allocator.js';
export type { ExceptionSafetyCheck } from '../../../containers/allocators/exception-safety.js';
export type {
  MallocAllocatorOptions,
  WasmExports,
} from '../../../containers/allocators/malloc-allocator.js';
export type { MtAllocatorOptions } from '../../../containers/allocators/mt-allocator.js';
export type { ObjectPoolOptions } from '../../../containers/allocators/object-pool.js';
export type { PoolAllocatorOptions } from '../../../containers/allocators/pool-allocator.js';
export type { ThrowAllocatorOptions } from '../../../containers/allocators/throw-allocator.js';
export type { PriorityQueueOptions } from '../../../containers/adaptors/priority-queue.js';
export type {
  ElementOf,
  MutableSource,
  PositionIn,
  Source,
} from '../../../containers/algorithms/inputs.js';
export type { BackInserter, Inserter, Output } from '../../../containers/algorithms/outputs.js';
export type { OrderedOptions } from '../../../containers/ordered/ordered-container.js';
export type { DequeOptions } from '../../../containers/sequences/deque.js';
export type { Comparator } from '../../../containers/support/compare.js';
export type { LoopIterator } from '../../../containers/loop.js';
export type { SetLike } from '../../../containers/keyed/set-algebra.js';
