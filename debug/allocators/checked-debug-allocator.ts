import { createRing } from '../../containers/adaptors/adaptor.js';
import { AllocationError } from '../../containers/allocators/allocation-error.js';
import type {
  Allocator,
  Block,
  BlockKind,
  TypedArray,
} from '../../containers/allocators/allocator.js';
import {
  DebugAllocator,
  type AllocatorStats,
  type DebugAllocatorOptions,
} from '../../containers/allocators/debug-allocator.js';
import { InjectedFailure } from '../../containers/allocators/throw-allocator.js';
import { isBlockKind } from './block-kind.js';
import { callTo } from '../reports/call.js';
import type { Problem } from '../reports/problem.js';
import { report } from '../reports/report.js';
import type { Entry } from '../reports/trace.js';
import { invalidArgument } from '../reports/invalid-argument.js';
import * as problems from './memory-problems.js';
import { counted, labelled } from '../reports/user-text.js';
import { announce } from './allocation.js';
import { entryFor, traceCaller } from './caller.js';
import { Extents } from './extents.js';
import { guardCount, GuardedBlock } from './guarded-block.js';
import { nextResetOf, type Reset } from './resets.js';

/** What a record and its two traces weigh, so that tiny blocks cannot swell the quarantine. */
const RECORD_BYTES = 1024;

export class CheckedDebugAllocator extends DebugAllocator {
  readonly #name: string | undefined;
  /** Every view that was handed out. It remembers a freed block for as long as the user does. */
  readonly #records = new WeakMap<Block, GuardedBlock>();
  /** Live and quarantined blocks, oldest first, each with the end of its claim on the memory. */
  #held = new Map<GuardedBlock, () => void>();
  #extents = new Extents();
  #quarantine = createRing<GuardedBlock>(null);
  #quarantinedBytes = 0;
  /** Blocks that went out with no guards, after a report that did not throw. */
  readonly #unguarded = new WeakSet<Block>();
  #isInnerAllocating = false;
  /** The blocks that the last reset of an arena freed. They are watched until it allocates again. */
  #swept: { reset: Reset; records: GuardedBlock[] } | undefined = undefined;
  readonly #onReset = (reset: Reset): void => {
    const records = [...this.#held.keys()].filter((record) => !record.isFreed);
    for (const record of records) record.noteReset(reset.trace);
    this.#swept = { reset, records };
    this.$noticeReset();
  };

  constructor(inner?: Allocator, options?: DebugAllocatorOptions) {
    super(inner, options);
    this.#name = options?.name;
  }

  override allocate<B extends Block>(kind: BlockKind<B>, count: number): B {
    const mistake = findMistake(kind, count);
    if (mistake) return this.#passThrough(mistake, kind, count);
    this.$noticeReset();
    this.#verifySwept('allocate');
    const rawCount = count + guardCount(kind);
    const raw = this.#allocateInner(kind, rawCount);
    this.$noticeReset();
    if (!isOfKind(raw, kind) || raw.length !== rawCount) {
      return this.#passThrough(
        problems.wrongBlockFromInner(kind, rawCount, raw, isOfKind(raw, kind)),
        kind,
        count,
      );
    }
    const endClaim = this.#extents.claim(raw);
    if (!endClaim) return this.#passThrough(problems.overlapFromInner(), kind, count);

    const trace = traceCaller(entry('allocate'));
    const record = new GuardedBlock(this.mark() + 1, kind, count, trace, this.$inner, raw);
    this.#held.set(record, endClaim);
    if (this.generation !== undefined) nextResetOf(this.$inner)?.listeners.add(this.#onReset);
    this.$countAllocation(record.bytes);
    announce('allocated', record);
    return this.#handOut(record) as B;
  }

  override deallocate(block: Block, count: number): void {
    this.$noticeReset();
    const record = this.#records.get(block);
    if (!record && this.#unguarded.delete(block)) return this.$inner.deallocate(block, count);
    if (!record) return this.#report(problems.foreignBlock(block), 'deallocate');
    if (record.isFreed) return this.#report(problems.blockFreedTwice(record), 'deallocate');
    if (record.wasReset) return;
    if (count !== record.count) this.#report(problems.sizeMismatch(record, count), 'deallocate');
    this.#verifyBlock(record, 'deallocate');

    record.isFreed = true;
    record.freed = traceCaller(entry('deallocate'));
    record.poison();
    this.$countDeallocation(record.bytes);
    announce('freed', record);
    this.#quarantine.pushBack(record);
    this.#quarantinedBytes += record.bytes;
    while (this.#isQuarantineOverfull()) this.#evictOldest('deallocate');
  }

  override maxSize(kind: BlockKind<Block>): number {
    return Math.max(0, super.maxSize(kind) - guardCount(kind));
  }

  override reattach<B extends TypedArray>(block: B): B {
    const record = this.#records.get(block);
    return record?.isLive && block.length === 0 ? (this.#handOut(record) as B) : block;
  }

  override checkLeaks(since = 0): void {
    if (!Number.isInteger(since)) {
      this.#report(
        invalidArgument('checkLeaks', 'its mark', since, 'what mark() returned'),
        'checkLeaks',
      );
    }
    const leaks = [...this.#held.keys()].filter((record) => record.isLive && record.serial > since);
    if (leaks.length > 0) this.#report(problems.memoryLeak(leaks), 'checkLeaks');
  }

  override verify(): void {
    this.$noticeReset();
    this.#verifySwept('verify');
    for (const record of this.#held.keys()) this.#verifyBlock(record, 'verify');
  }

  override stats(): AllocatorStats {
    return { ...super.stats(), quarantinedBytes: this.#quarantinedBytes };
  }

  protected override $noticeReset(): boolean {
    if (!super.$noticeReset()) return false;
    for (const record of this.#held.keys()) if (!record.isFreed) announce('freed', record);
    this.#held = new Map();
    this.#extents = new Extents();
    this.#quarantine = createRing(null);
    this.#quarantinedBytes = 0;
    return true;
  }

  /** The quarantine must not exhaust an allocator that has room enough without it. */
  #allocateInner(kind: BlockKind<Block>, count: number): Block {
    const wasAllocating = this.#isInnerAllocating;
    this.#isInnerAllocating = true;
    try {
      return this.$inner.allocate(kind, count);
    } catch (error) {
      const isFull = error instanceof AllocationError && !(error instanceof InjectedFailure);
      this.$noticeReset();
      if (!isFull || this.#quarantine.size === 0) throw error;
      while (this.#quarantine.size > 0) this.#evictOldest('allocate');
      return this.#allocateInner(kind, count);
    } finally {
      this.#isInnerAllocating = wasAllocating;
    }
  }

  #passThrough<B extends Block>(problem: Problem, kind: BlockKind<B>, count: number): B {
    this.#report(problem, 'allocate');
    const block = this.$inner.allocate(kind, count);
    if (Object(block) === block) this.#unguarded.add(block);
    return block;
  }

  #handOut(record: GuardedBlock): Block {
    const view = record.view();
    this.#records.set(view, record);
    return view;
  }

  #isQuarantineOverfull(): boolean {
    const { size } = this.#quarantine;
    // What an `onExhausted` callback frees must reach the allocator that is waiting for it.
    if (this.#isInnerAllocating) return size > 0;
    if (size <= (this.$quarantineBytes > 0 ? 1 : 0)) return false;
    return this.#quarantinedBytes + size * RECORD_BYTES > this.$quarantineBytes;
  }

  #evictOldest(operation: string): void {
    const record = this.#quarantine.popFront();
    const written = record.findWrite();
    this.#quarantinedBytes -= record.bytes;
    this.#held.get(record)!();
    this.#held.delete(record);
    record.giveBack();
    if (written !== undefined) this.#report(problems.writeAfterFree(record, written), operation);
  }

  #verifySwept(operation: string): void {
    if (!this.#swept?.reset.isUndisturbed) this.#swept = undefined;
    for (const record of this.#swept?.records ?? []) {
      const index = record.findWriteSinceReset();
      if (index !== undefined) this.#report(problems.writeAfterFree(record, index), operation);
    }
  }

  #verifyBlock(record: GuardedBlock, operation: string): void {
    const index = record.isFreed ? record.findWrite() : record.findOverrun();
    if (index === undefined) return;
    this.#report(
      (record.isFreed ? problems.writeAfterFree : problems.bufferOverrun)(record, index),
      operation,
    );
  }

  #report(problem: Problem, operation: string): void {
    const live = counted(this.stats().liveBlocks, 'live block');
    const allocator = ['allocator', `${labelled('DebugAllocator', this.#name)}, ${live}`] as const;
    report({ ...problem, details: [...(problem.details ?? []), allocator] }, entry(operation));
  }
}

function entry(operation: string): Entry {
  return entryFor(callTo(CheckedDebugAllocator.prototype, operation).entry);
}

function findMistake(kind: BlockKind<Block>, count: number): Problem | undefined {
  if (!isBlockKind(kind)) {
    return invalidArgument('allocate', 'its kind', kind, 'Array or a typed-array constructor');
  }
  if (Number.isInteger(count) && count >= 0) return undefined;
  return invalidArgument('allocate', 'a count', count, 'an integer that is not negative');
}

/** By name as well, since a test sandbox has constructors of its own. */
function isOfKind(block: Block, kind: BlockKind<Block>): boolean {
  if (!kind.BYTES_PER_ELEMENT) return Array.isArray(block);
  return (
    block instanceof kind ||
    (ArrayBuffer.isView(block) && (block as TypedArray)[Symbol.toStringTag] === kind.name)
  );
}
