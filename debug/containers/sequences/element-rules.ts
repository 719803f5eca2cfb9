import { ArrayOrigin } from '../../../containers/algorithms/array-origin.js';
import type { Block, BlockKind } from '../../../containers/allocators/allocator.js';
import { StringStore } from '../../../containers/sequences/string-store.js';
import { TypedStore } from '../../../containers/sequences/typed-store.js';
import { WindowStore } from '../../../containers/views/window-store.js';

/** What a store can hold without changing it into something else. */
export interface ElementRule {
  readonly expected: string;
  accepts(value: unknown): boolean;
  /** The test for an item of an iterable, where that is wider. */
  acceptsItem?(value: unknown): boolean;
}

const NUMBERS: ElementRule = {
  expected: 'a number, since the storage is a typed array',
  accepts: (value) => typeof value === 'number' || typeof value === 'boolean',
};

const BIGINTS: ElementRule = {
  expected: 'a bigint, since the storage is a 64-bit integer array',
  accepts: (value) => typeof value === 'bigint',
};

export const CODE_UNITS: ElementRule = {
  expected: 'a string of length 1; append() takes longer text',
  accepts: (value) => typeof value === 'string' && value.length === 1,
  // Spreading a native string yields whole surrogate pairs.
  acceptsItem: (value) =>
    typeof value === 'string' && value.length === (value.codePointAt(0)! > 0xffff ? 2 : 1),
};

export function ruleForStorage(kind: BlockKind<Block>): ElementRule | undefined {
  if (!kind.BYTES_PER_ELEMENT) return undefined;
  return kind.BYTES_PER_ELEMENT === 8 && typeof new kind(1)[0] === 'bigint' ? BIGINTS : NUMBERS;
}

export function ruleForStore(store: object): ElementRule | undefined {
  if (store instanceof WindowStore) return ruleForStore(store.base);
  if (store instanceof StringStore) return CODE_UNITS;
  if (store instanceof TypedStore) return ruleForStorage(store.kind);
  return store instanceof ArrayOrigin
    ? ruleForStorage(store.array.constructor as BlockKind<Block>)
    : undefined;
}
