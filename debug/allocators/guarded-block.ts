import type {
  Allocator,
  Block,
  BlockKind,
  TypedArray,
  ViewKind,
} from '../../containers/allocators/allocator.js';
import { bytesFor } from '../../containers/allocators/blocks.js';
import type { Trace } from '../reports/trace.js';
import type { Allocation } from './allocation.js';

const GUARD_BYTES = 16;
const GUARD = 0xfd;
const FRESH = 0xcd;
const FREED = 0xdd;
/** What a freed `Array` is filled with. Arithmetic on it throws. */
const FREED_SLOT = Symbol('freed');

/** How many more elements the inner allocator is asked for. An `Array` needs none: an overrun lengthens it. */
export function guardCount(kind: BlockKind<Block>): number {
  return kind.BYTES_PER_ELEMENT ? (2 * GUARD_BYTES) / kind.BYTES_PER_ELEMENT : 0;
}

function firstOther(
  bytes: Uint8Array,
  expected: number,
  from: number,
  to: number,
): number | undefined {
  for (let at = from; at < to; at++) if (bytes[at] !== expected) return at;
  return undefined;
}

/** The ledger's record of one block, and the patterns in and around it. */
export class GuardedBlock implements Allocation {
  readonly bytes: number;
  isFreed = false;
  freed: Trace | undefined = undefined;
  private readonly generation: number | undefined;
  /** Its bytes when its arena was reset. They are the user's buffer again, and not ours to poison. */
  private lastBytes: Uint8Array | undefined = undefined;

  constructor(
    readonly serial: number,
    readonly kind: BlockKind<Block>,
    readonly count: number,
    readonly allocated: Trace | undefined,
    private readonly inner: Allocator,
    /** What the inner allocator returned, guards included. */
    private raw: Block,
  ) {
    this.bytes = bytesFor(kind, count);
    this.generation = inner.generation;
    this.paint(FRESH);
  }

  /** An arena's reset frees its blocks, and takes their bytes from our watch. */
  get wasReset(): boolean {
    return this.inner.generation !== this.generation;
  }

  get isLive(): boolean {
    return !this.isFreed && !this.wasReset;
  }

  /** What the user gets. */
  view(): Block {
    const raw = this.attached();
    if (Array.isArray(raw) || raw.length === 0) return raw;
    return new (this.kind as ViewKind)(raw.buffer, raw.byteOffset + GUARD_BYTES, this.count);
  }

  /** The index of an element outside the block that was written. It is told once. */
  findOverrun(): number | undefined {
    const raw = this.attached();
    if (Array.isArray(raw)) {
      const index = (-1) in raw ? -1 : raw.length > this.count ? raw.length - 1 : undefined;
      if (index !== undefined) {
        delete raw[-1];
        raw.length = this.count;
      }
      return index;
    }
    const bytes = bytesOf(raw);
    if (!bytes) return undefined;
    const at =
      firstOther(bytes, GUARD, bytes.length - GUARD_BYTES, bytes.length) ??
      firstOther(bytes, GUARD, 0, GUARD_BYTES);
    if (at !== undefined) bytes.fill(GUARD, 0, GUARD_BYTES).fill(GUARD, -GUARD_BYTES);
    return this.indexOfByte(at);
  }

  poison(): void {
    this.paint(FREED);
    if (!Array.isArray(this.raw)) return;
    this.raw.length = this.count;
    this.raw.fill(FREED_SLOT);
  }

  /** The index of an element that was written since `poison`. It is told once. */
  findWrite(): number | undefined {
    const index = this.findChangedElement() ?? this.findOverrun();
    if (index !== undefined) this.poison();
    return index;
  }

  noteReset(trace: Trace | undefined): void {
    this.freed = trace;
    if (!Array.isArray(this.raw)) this.lastBytes = bytesOf(this.raw)?.slice();
  }

  /** The index of an element that was written since `noteReset`. It is told once. */
  findWriteSinceReset(): number | undefined {
    const before = this.lastBytes;
    const bytes = before && bytesOf(this.raw as TypedArray);
    if (!before || !bytes) return undefined;
    const hasChanged = (byte: number, at: number): boolean => byte !== before[at];
    const first = bytes.findIndex(hasChanged);
    // A write that reaches a guard came through the buffer, which its owner may wipe.
    if (first < GUARD_BYTES || bytes.findLastIndex(hasChanged) >= bytes.length - GUARD_BYTES)
      return undefined;
    before.set(bytes);
    return this.indexOfByte(first);
  }

  giveBack(): void {
    if (Array.isArray(this.raw)) this.raw.fill(undefined);
    this.inner.deallocate(this.attached(), this.count + guardCount(this.kind));
  }

  private findChangedElement(): number | undefined {
    const raw = this.attached();
    if (Array.isArray(raw)) {
      const index = raw.findIndex((slot) => slot !== FREED_SLOT);
      if (index >= 0) return index;
      return raw.length < this.count ? raw.length : undefined;
    }
    const bytes = bytesOf(raw);
    return (
      bytes && this.indexOfByte(firstOther(bytes, FREED, GUARD_BYTES, bytes.length - GUARD_BYTES))
    );
  }

  private paint(pattern: number): void {
    const raw = this.attached();
    if (!Array.isArray(raw)) bytesOf(raw)?.fill(GUARD).fill(pattern, GUARD_BYTES, -GUARD_BYTES);
  }

  private indexOfByte(at: number | undefined): number | undefined {
    return at === undefined ? at : Math.floor((at - GUARD_BYTES) / this.kind.BYTES_PER_ELEMENT!);
  }

  private attached(): Block {
    const { raw, inner } = this;
    if (raw.length === 0 && !Array.isArray(raw)) this.raw = inner.reattach?.(raw) ?? raw;
    return this.raw;
  }
}

/** Nothing, if the buffer was transferred away. */
function bytesOf(raw: TypedArray): Uint8Array | undefined {
  return raw.length === 0 ? undefined : new Uint8Array(raw.buffer, raw.byteOffset, raw.byteLength);
}
