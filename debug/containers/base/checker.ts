import { isAllocator } from '../../../containers/allocators/allocator-wrapper.js';
import type { Allocator } from '../../../containers/allocators/allocator.js';
import type { ContainerOptions } from '../../../containers/container.js';
import type { Mode } from '../../../containers/options.js';
import { AttributingAllocator, type BlockOwner } from '../../allocators/caller.js';
import type { Mutation } from './mutation.js';
import { currentMode, settings } from '../../reports/settings.js';
import { callTo, type Call } from '../../reports/call.js';
import type { Problem } from '../../reports/problem.js';
import { report, traceEvent } from '../../reports/report.js';
import type { Trace } from '../../reports/trace.js';
import { invalidArgument } from '../../reports/invalid-argument.js';
import {
  disposedContainer,
  emptyContainer,
  indexOutOfRange,
  reentrantMutation,
  sweptContainer,
} from '../wording/argument-problems.js';
import { labelled } from '../../reports/user-text.js';
import { CaptureAllowance } from './capture-allowance.js';
import { TraceSampler } from './trace-sampler.js';

export interface CommonOptions extends ContainerOptions {
  allocator?: Allocator;
}

/** The prototype of one of this library's checked classes. */
export interface Api {
  readonly [Symbol.toStringTag]: string;
}

/** For how many loops that were left early a container records what killed them. */
const HELD_LOOPS = 256;

let principal: Call | undefined;

/** Runs this library's own calls on checked containers, with their sites put down to `call`. */
export function actingFor<R>(call: Call, action: () => R): R {
  const outer = principal;
  principal = call;
  try {
    return action();
  } finally {
    principal = outer;
  }
}

/** One container's identity in reports, and the checks that every kind of container shares. */
export class Checker implements BlockOwner {
  readonly tracksIterators: boolean;
  readonly isPedantic: boolean;
  readonly name: string | undefined;
  /** What the store allocates from, if the user gave an allocator. */
  allocator: AttributingAllocator | undefined;
  /** The same, if it is an arena, which may free the storage at any time. */
  arena: AttributingAllocator | undefined;
  onFailedFree: (() => void) | undefined = undefined;
  /** Gives the "size 5, capacity 8" of a report, once the container is built. */
  describeState: (() => string) | undefined = undefined;
  disposal: Mutation | undefined = undefined;
  /** The operation whose callback into the user's code is running. */
  running: Call | string | undefined = undefined;
  /** The operation under way, for the checks that run deep inside a store. */
  operation: Call | string = 'constructor';
  /** The last operation to change the container. A callback's lookups do not replace it. */
  private change: Call | string = 'constructor';
  private changeTrace: Trace | undefined = undefined;
  private heldLoops = 0;
  private allowance: CaptureAllowance | undefined = undefined;
  private sampler: TraceSampler | undefined = undefined;

  constructor(
    readonly api: Api,
    options: CommonOptions | undefined,
    readonly mode: Mode = currentMode(),
  ) {
    this.tracksIterators = mode !== 'assertions';
    this.isPedantic = mode === 'pedantic';
    this.name = typeof options === 'object' ? options?.name : undefined;
    const allocator = options?.allocator;
    this.allocator =
      allocator && isAllocator(allocator) ? new AttributingAllocator(allocator, this) : undefined;
    this.arena = this.allocator?.generation === undefined ? undefined : this.allocator;
  }

  /** An allocator goes with its storage. */
  swapAllocators(other: Checker): void {
    [this.allocator, other.allocator] = [other.allocator, this.allocator];
    [this.arena, other.arena] = [other.arena, this.arena];
    if (this.allocator) this.allocator.owner = this;
    if (other.allocator) other.allocator.owner = other;
  }

  get kind(): string {
    return this.api[Symbol.toStringTag];
  }

  describe(): string {
    const label = labelled(this.kind, this.name);
    const state = this.disposal ? 'disposed' : this.describeState?.();
    return state ? `${label}, ${state}` : label;
  }

  /** Why the elements can no longer be read, if they cannot. */
  get demise(): string | undefined {
    return this.disposal ? 'disposed' : this.arena?.wasSwept ? 'freed by its arena' : undefined;
  }

  /** Whether a loop that was left early, and might be taken up again, is worth a stack capture. */
  holdsLoop(): boolean {
    return this.heldLoops++ < HELD_LOOPS;
  }

  get operationName(): string {
    return nameOf(this.operation);
  }

  get changeName(): string {
    return nameOf(this.change);
  }

  call(operation: Call | string): Call {
    return typeof operation === 'string' ? (principal ?? callTo(this.api, operation)) : operation;
  }

  /** Gives `mutation` the site of the change under way, which is captured once. */
  witness(mutation: Mutation): Mutation {
    mutation.trace ??= this.changeTrace ??= this.traceChange();
    return mutation;
  }

  private traceChange(): Trace | undefined {
    const { sampler, changeName, change } = this;
    const isAuto = settings().trace === 'auto';
    if (isAuto && sampler)
      return sampler.reuse(changeName) ?? sampler.capture(changeName, this.call(change).entry);
    const trace = traceEvent(this.call(change).entry);
    if (isAuto && (this.allowance ??= new CaptureAllowance()).endsWith(trace!))
      this.sampler = new TraceSampler(changeName, trace!);
    return trace;
  }

  report(problem: Problem, operation: Call | string): void {
    report(problem, this.call(operation).entry, this.describe());
  }

  reject(operation: string, role: string, value: unknown, expected: string): void {
    this.report(invalidArgument(operation, role, value, expected), operation);
  }

  requireUsable(operation: string): void {
    if (this.disposal !== undefined || (this.arena !== undefined && this.arena.wasSwept))
      this.verifyUsable(this.call(operation));
  }

  verifyUsable(call: Call): void {
    if (this.disposal)
      this.report(disposedContainer(call.name, this.kind, this.disposal.trace), call);
    else if (this.arena?.wasSwept && call.name !== 'dispose')
      this.report(sweptContainer(call.name, this.kind, this.arena.reset?.trace), call);
  }

  /** Starts an operation that reads, but may call the user's hash or comparator. */
  beginLookup(operation: string): void {
    this.operation = operation;
    this.requireUsable(operation);
  }

  /**
   * Starts an operation that changes the container. False if another is still at work on it: a
   * store of nodes would not survive both, so its container then skips this one.
   */
  requireMutable(operation: string): boolean {
    if (
      this.disposal !== undefined ||
      this.running !== undefined ||
      this.changeTrace !== undefined ||
      this.arena !== undefined
    ) {
      this.startAfresh(operation);
    }
    this.operation = this.change = operation;
    return this.running === undefined;
  }

  /** As `requireMutable`, for an operation that was called on another container. */
  joinMutation(leader: Checker): boolean {
    const call = leader.call(leader.operation);
    this.startAfresh(call);
    this.operation = this.change = call;
    return this.running === undefined;
  }

  private startAfresh(operation: Call | string): void {
    if (this.running || this.demise) this.verifyMutable(this.call(operation));
    this.changeTrace = undefined;
  }

  verifyMutable(call: Call): void {
    this.verifyUsable(call);
    if (this.running)
      this.report(reentrantMutation(call.name, this.kind, nameOf(this.running)), call);
  }

  // A disposed container is empty, so the next two checks meet it on their slow paths. Those are
  // methods of their own, which keeps the checks small enough to inline.

  requireIndex(index: number, limit: number, operation: string): void {
    if (!(Number.isInteger(index) && index >= 0 && index < limit))
      this.rejectIndex(index, limit, operation);
  }

  private rejectIndex(index: number, limit: number, operation: string): void {
    if (this.disposal) this.requireUsable(operation);
    else this.report(indexOutOfRange(operation, index, limit), operation);
  }

  requireNotEmpty(size: number, operation: string): void {
    if (size === 0) this.rejectEmpty(operation);
  }

  private rejectEmpty(operation: string): void {
    if (this.disposal) this.requireUsable(operation);
    else this.report(emptyContainer(operation, this.kind), operation);
  }

  /** For a read that the two checks above guard: a container that its arena has freed is not empty. */
  requireUnswept(operation: string): void {
    if (this.arena !== undefined && this.disposal === undefined) this.requireUsable(operation);
  }

  /** `Infinity` passes, to meet the `RangeError` that every mode gives a size past `maxSize`. */
  requireCount(count: number, operation: string): void {
    if ((Number.isInteger(count) && count >= 0) || count === Infinity) return;
    this.reject(operation, 'a count', count, 'an integer that is not negative');
  }

  requireFunction(callback: unknown, operation: string, role = 'its callback'): void {
    if (typeof callback !== 'function') this.reject(operation, role, callback, 'a function');
  }

  /** As `guarded`, for a check that is no part of the operation under way. */
  guardedAs(operation: Call | string, action: () => unknown): void {
    const outer = this.operation;
    this.operation = operation;
    try {
      this.guarded(action, undefined, undefined);
    } finally {
      this.operation = outer;
    }
  }

  /** Calls `action`, which is or calls the user's code; that code must not change the container. */
  guarded<A, B, R>(action: (a: A, b: B) => R, a: A, b: B): R {
    const { running, operation } = this;
    this.running = operation;
    try {
      return action(a, b);
    } finally {
      this.running = running;
      this.operation = operation;
    }
  }
}

function nameOf(operation: Call | string): string {
  return typeof operation === 'string' ? operation : operation.name;
}
