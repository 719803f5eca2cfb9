import type { ContainerOptions } from '../containers/container.js';
import type { Mode } from '../containers/options.js';
import type { Mutation } from './mutation.js';
import { currentMode } from './settings/settings.js';
import { callTo, type Call } from './violations/call.js';
import type { Problem } from './violations/problem.js';
import { report, traceEvent } from './violations/report.js';
import type { Trace } from './violations/trace.js';
import {
  disposedContainer,
  emptyContainer,
  indexOutOfRange,
  invalidArgument,
  reentrantMutation,
} from './wording/argument-problems.js';
import { showValue } from './wording/user-text.js';

/** The prototype of one of this library's checked classes. */
export interface Api {
  readonly [Symbol.toStringTag]: string;
}

/** One container's identity in reports, and the checks that every kind of container shares. */
export class Checker {
  readonly mode: Mode = currentMode();
  readonly tracksIterators: boolean = this.mode !== 'assertions';
  readonly isPedantic: boolean = this.mode === 'pedantic';
  readonly name: string | undefined;
  /** Gives the "size 5, capacity 8" of a report, once the container is built. */
  describeState: (() => string) | undefined = undefined;
  disposal: Mutation | undefined = undefined;
  /** The operation whose callback into the user's code is running. */
  running: string | undefined = undefined;

  constructor(
    private readonly api: Api,
    options: ContainerOptions | undefined,
  ) {
    this.name = options?.name;
  }

  get kind(): string {
    return this.api[Symbol.toStringTag];
  }

  describe(): string {
    const label = this.name === undefined ? this.kind : `${this.kind} ${showValue(this.name)}`;
    const state = this.disposal ? 'disposed' : this.describeState?.();
    return state ? `${label}, ${state}` : label;
  }

  call(operation: string): Call {
    return callTo(this.api, operation);
  }

  trace(operation: string): Trace | undefined {
    return traceEvent(this.call(operation).entry);
  }

  report(problem: Problem, call: Call | string): void {
    report(problem, (typeof call === 'string' ? this.call(call) : call).entry, this.describe());
  }

  reject(operation: string, role: string, value: unknown, expected: string): void {
    this.report(invalidArgument(operation, role, value, expected), operation);
  }

  requireUsable(operation: string): void {
    if (this.disposal !== undefined) this.verifyUsable(this.call(operation));
  }

  verifyUsable(call: Call): void {
    if (this.disposal)
      this.report(disposedContainer(call.name, this.kind, this.disposal.trace), call);
  }

  requireMutable(operation: string): void {
    if (this.disposal !== undefined || this.running !== undefined) {
      this.verifyMutable(this.call(operation));
    }
  }

  verifyMutable(call: Call): void {
    this.verifyUsable(call);
    if (this.running) this.report(reentrantMutation(call.name, this.kind, this.running), call);
  }

  // A disposed container is empty, so the next two meet it on their slow path.

  requireIndex(index: number, limit: number, operation: string): void {
    if (Number.isInteger(index) && index >= 0 && index < limit) return;
    if (this.disposal) this.requireUsable(operation);
    else this.report(indexOutOfRange(operation, index, limit), operation);
  }

  requireNotEmpty(size: number, operation: string): void {
    if (size > 0) return;
    if (this.disposal) this.requireUsable(operation);
    else this.report(emptyContainer(operation, this.kind), operation);
  }

  /** `Infinity` passes, to meet the `RangeError` that every mode gives a size past `maxSize`. */
  requireCount(count: number, operation: string): void {
    if ((Number.isInteger(count) && count >= 0) || count === Infinity) return;
    this.reject(operation, 'a count', count, 'an integer that is not negative');
  }

  requireFunction(callback: unknown, operation: string, role = 'its callback'): void {
    if (typeof callback !== 'function') this.reject(operation, role, callback, 'a function');
  }

  /** Runs `action`, which calls the user's code; that code must not change the container. */
  guarded<R>(operation: string, action: () => R): R {
    const outer = this.running;
    this.running = operation;
    try {
      return action();
    } finally {
      this.running = outer;
    }
  }
}
