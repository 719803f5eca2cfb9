export type {
  Allocator,
  Block,
  BlockKind,
  TypedArray,
} from '../containers/allocators/allocator.js';
export type { ContainerOptions } from '../containers/container.js';
export type {
  BidirectionalIterator,
  ForwardIterator,
  MapForwardIterator,
  RandomAccessIterator,
  ReadonlyForwardIterator,
} from '../containers/iterators.js';
export type { Mode, Options } from '../containers/options.js';
export type { Range } from '../containers/range.js';
export type { BasicStringOptions } from '../containers/sequences/basic-string.js';
export type { VectorOptions } from '../containers/sequences/vector.js';
export type { ViolationCode } from '../containers/violation-codes.js';
export type { Site, Sites } from '../containers/violation-error.js';
export type { MapNodeHandle, SetNodeHandle } from '../containers/keyed/node-handle.js';
export type { UnorderedOptions } from '../containers/unordered/unordered-container.js';
