import type { Block, BlockKind } from '../../containers/allocators/allocator.js';

export function isBlockKind(kind: BlockKind<Block>): boolean {
  return typeof kind === 'function' && (kind.name === 'Array' || kind.BYTES_PER_ELEMENT! > 0);
}
